{-# LANGUAGE ScopedTypeVariables, DeriveAnyClass #-}
import Control.Exception
import Control.Monad
import Data.IORef
import qualified Data.Map as M
import System.IO.Error

data DbError = LockTimeout Int | Constraint String deriving (Show, Exception)

withRes :: String -> (String -> IO a) -> IO a
withRes n = bracket (n <$ putStrLn ("open " ++ n)) (\r -> putStrLn ("close " ++ r))

transaction :: IORef s -> IO a -> IO a
transaction db body = mask $ \restore -> do
  saved <- readIORef db
  r <- restore body `onException` (writeIORef db saved >> putStrLn "rollback")
  r <$ putStrLn "commit"

attempt :: IO () -> IO ()
attempt a = a `catches`
  [ Handler $ \(e :: DbError) -> putStrLn ("db: " ++ displayException e)
  , Handler $ \(e :: ArithException) -> putStrLn ("arith: " ++ show e)
  , Handler $ \e -> putStrLn ((if isDoesNotExistError e then "missing: " else "io: ") ++ show e)
  , Handler $ \(ErrorCall m) -> putStrLn ("error: " ++ m) ]

main :: IO ()
main = do
  db <- newIORef (M.fromList [("a", 10 :: Int)])
  let tx = attempt . withRes "conn" . const . transaction db
  tx $ modifyIORef db (M.insert "b" 2)
  tx $ modifyIORef db (M.delete "a") >> throwIO (Constraint "fk_a")
  tx $ modifyIORef' db (M.adjust (+ 1) "a") >> void (evaluate (1 `div` (0 :: Int)))
  tx $ readFile "seed.sql" >>= putStr
  tx $ withRes "cursor" $ \_ -> fail "cursor expired"
  tx $ readIORef db >>= print . (M.! "zzz")
  readIORef db >>= print
  tryJust (\e -> case e of { LockTimeout n -> Just n; _ -> Nothing }) (throwIO (LockTimeout (-1)) :: IO ()) >>= print
  withRes "last" $ \_ -> throwIO (LockTimeout 7)
