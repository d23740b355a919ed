import Control.Concurrent
import Control.Concurrent.Async
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import System.Timeout (timeout)

newtype Crash = Crash Int deriving Show
instance Exception Crash

supervise :: Int -> (Int -> IO a) -> IO (Maybe a)
supervise limit job = go 1
  where
    go n | n > limit = pure Nothing
         | otherwise = withAsync (job n) waitCatch >>= either (\e -> putStrLn ("restart after " ++ show e) >> go (n + 1)) (pure . Just)

hang :: IO a
hang = forever (threadDelay 1000000)

main :: IO ()
main = do
  supervise 5 (\n -> if n < 3 then throwIO (Crash n) else pure (n * 100)) >>= print
  supervise 2 (\n -> evaluate (n `mod` 0)) >>= print
  timeout 20000 (hang :: IO ()) >>= print
  race (hang :: IO ()) (pure "fast") >>= print

  started <- newEmptyMVar
  worker <- async $ (putMVar started () >> hang) `finally` putStrLn "worker cleaned up"
  takeMVar started
  cancel worker
  waitCatch worker >>= either (print . (fromException :: SomeException -> Maybe AsyncCancelled)) pure

  q <- newTBQueueIO 2
  let consume acc = atomically (readTBQueue q) >>= maybe (pure (reverse acc)) (consume . (: acc))
  (_, got) <- concurrently (mapM_ (atomically . writeTBQueue q) (map Just "bounded" ++ [Nothing])) (consume [])
  putStrLn got
  r <- try (forConcurrently [1 .. 4] $ \i -> if i == 3 then throwIO (Crash i) else hang)
  print (r :: Either Crash [()])
