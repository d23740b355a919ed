{-# LANGUAGE NumericUnderscores #-}
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.IORef
import System.IO.Error

data Http = Status Int | Timeout deriving (Show, Eq)
instance Exception Http

transient :: Http -> Maybe Http
transient e = e <$ guard (e `elem` [Timeout, Status 503])

retrying :: [Int] -> IO a -> IO a
retrying [] act = act
retrying (d : ds) act = catchJust transient act $ \e -> do
  st <- getMaskingState
  putStrLn $ show e ++ ", waiting " ++ show d ++ "us, " ++ show st
  threadDelay d
  retrying ds act

flaky :: [SomeException] -> IO (IO String)
flaky script = do
  ref <- newIORef script
  pure $ readIORef ref >>= \es -> case es of
    [] -> pure "200 OK"
    e : rest -> writeIORef ref rest >> throwIO e

main :: IO ()
main = do
  let delays = take 2 (iterate (* 2) 1_000)
      denied = mkIOError permissionErrorType "connect" Nothing (Just "proxy.conf") `ioeSetErrorString` "policy"
  forM_ [[toException Timeout], map (toException . Status) [503, 404], replicate 3 (toException Timeout), [toException denied]] $ \s ->
    flaky s >>= try @SomeException . retrying delays >>= print
  ready <- newEmptyMVar
  result <- newEmptyMVar
  t <- mask $ \restore -> forkIO $ try (restore (putMVar ready () >> threadDelay 9_000_000)) >>= putMVar result
  takeMVar ready >> killThread t
  takeMVar result >>= \r -> print (r :: Either AsyncException ())
  throwIO (Status 500) `finally` putStrLn "giving up"
