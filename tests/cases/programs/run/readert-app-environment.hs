{-# LANGUAGE OverloadedStrings #-}
{-# LANGUAGE GeneralizedNewtypeDeriving #-}
module Main where

import Control.Monad (unless, when)
import Control.Monad.Except
import Control.Monad.Reader
import Data.IORef
import qualified Data.Map.Strict as Map
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Text.IO as T

data Level = Debug | Info | Warn deriving (Show, Eq, Ord)
data Env = Env { envLevel :: !Level, envScope :: [Text], envUsers :: IORef (Map.Map Int Text) }
data AppError = NotFound Int | Invalid Text deriving Show

newtype App a = App { unApp :: ReaderT Env (ExceptT AppError IO) a }
  deriving (Functor, Applicative, Monad, MonadIO, MonadReader Env, MonadError AppError)

logAt :: (MonadReader Env m, MonadIO m) => Level -> Text -> m ()
logAt l msg = do
  Env {envLevel = threshold, envScope = scope} <- ask
  when (l >= threshold) . liftIO . T.putStrLn $
    T.unwords [T.justifyLeft 5 ' ' (T.toUpper (T.pack (show l))), T.intercalate "/" (reverse scope), msg]

scoped :: Text -> App a -> App a
scoped s = local (\e -> e {envScope = s : envScope e})

create :: Text -> App Int
create email = scoped "create" $ do
  logAt Debug ("checking " <> email)
  unless (T.count "@" email == 1) $ throwError (Invalid email)
  ref <- asks envUsers
  liftIO $ atomicModifyIORef' ref $ \m -> let k = Map.size m + 1 in (Map.insert k (T.toCaseFold (T.strip email)) m, k)

fetch :: Int -> App Text
fetch k = asks envUsers >>= liftIO . readIORef >>= maybe (throwError (NotFound k)) pure . Map.lookup k

main :: IO ()
main = do
  env <- Env Info ["api"] <$> newIORef mempty
  let run :: Show a => App a -> IO ()
      run a = runExceptT (runReaderT (unApp a) env) >>= print
  run (create " Ada@Example.org " >>= fetch)
  run (local (\e -> e {envLevel = Debug}) (mapM create ["b@x", "nope", "c@x"]))
  run (fetch 9 `catchError` \e -> scoped "recover" (logAt Warn (T.pack (show e))) >> fetch 2)
  run (tryError (fetch 3))
  readIORef (envUsers env) >>= print
