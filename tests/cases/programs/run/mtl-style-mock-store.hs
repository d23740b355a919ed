{-# LANGUAGE FunctionalDependencies, UndecidableInstances, DerivingStrategies #-}
import Control.Monad
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import Data.IORef
import qualified Data.Map as Map

class Monad m => MonadStore k v m | m -> k v where
  fetch :: k -> m (Maybe v)
  store :: k -> v -> m ()

instance MonadStore k v m => MonadStore k v (ExceptT e m) where
  fetch = lift . fetch
  store k = lift . store k

data Problem = NoAccount String | Short Int deriving Show

transfer :: (MonadStore String Int m, MonadError Problem m) => String -> String -> Int -> m Int
transfer from to n = do
  a <- need from
  b <- need to
  when (a < n) $ throwError (Short (n - a))
  store from (a - n) >> store to (b + n)
  pure (a - n)
  where need k = fetch k >>= liftEither . maybe (Left (NoAccount k)) Right

newtype Mock a = Mock (State (Map.Map String Int) a) deriving newtype (Functor, Applicative, Monad)
instance MonadStore String Int Mock where
  fetch = Mock . gets . Map.lookup
  store k = Mock . modify . Map.insert k

newtype App a = App { runApp :: ReaderT (IORef [(String, Int)]) IO a }
  deriving newtype (Functor, Applicative, Monad, MonadIO, MonadReader (IORef [(String, Int)]))
instance MonadStore String Int App where
  fetch k = ask >>= fmap (lookup k) . liftIO . readIORef
  store k v = do
    r <- ask
    liftIO $ putStrLn ("SET " ++ k ++ " " ++ show v) >> modifyIORef r ((k, v) :)

script :: MonadStore String Int m => m [Either Problem Int]
script = mapM runExceptT
  [ transfer "a" "b" 30, transfer "a" "z" 1, transfer "a" "b" 90
  , transfer "a" "b" 90 `catchError` \(Short d) -> transfer "a" "b" (90 - d) ]

main :: IO ()
main = do
  let initial = [("a", 100), ("b", 0)]
      Mock m = script
  print (runState m (Map.fromList initial))
  newIORef initial >>= runReaderT (runApp script) >>= print
