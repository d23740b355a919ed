{-# LANGUAGE TupleSections #-}
module Main (main) where

import Control.Exception (IOException, try)
import Control.Monad (forM, forM_, when)
import Control.Monad.IO.Class (liftIO)
import Control.Monad.Trans.Except
import Data.Bifunctor (first)
import Data.Char (isSpace)
import Data.List (dropWhileEnd)
import Text.Read (readMaybe)

data ConfigError
  = Unreadable IOException
  | Syntax { lineNo :: Int, content :: String }
  | Missing String
  | BadValue String String
  | While String ConfigError
  deriving Show

data Config = Config { host :: String, port :: Int, ratio :: Double } deriving Show

note :: Monad m => e -> Maybe a -> ExceptT e m a
note e = maybe (throwE e) return

load :: FilePath -> ExceptT ConfigError IO Config
load path = withExceptT (While path) $ do
  text <- ExceptT (first Unreadable <$> try (readFile path))
  pairs <- forM [(n, l) | (n, l@(c : _)) <- zip [1 ..] (lines text), c /= '#'] $ \(n, l) ->
    case break (== '=') l of
      (k, _ : v) -> pure (trim k, trim v)
      _ -> throwE (Syntax n l)
  let raw k = note (Missing k) (lookup k pairs)
      value :: Read a => String -> ExceptT ConfigError IO a
      value k = raw k >>= \v -> note (BadValue k v) (readMaybe v)
      orDefault d (Missing k) = d <$ liftIO (putStrLn ("default for " ++ k))
      orDefault _ e = throwE e
  Config <$> raw "host" <*> value "port" `catchE` orDefault 80 <*> value "ratio"
  where trim = dropWhileEnd isSpace . dropWhile isSpace

main :: IO ()
main = do
  let files = [("a.conf", "# ok\nhost = db\n\nratio=1"), ("b.conf", "host=x\nport=0x50\nratio=.5"), ("c.conf", "host=x\nport")]
  mapM_ (uncurry writeFile) files
  forM_ (map fst files ++ ["d.conf"]) $ \f -> runExceptT (load f) >>= print
