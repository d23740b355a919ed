import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad

data Job = forall a. Job (IO a) (TMVar (Either SomeException a)) | Quit

withPool :: Int -> (TQueue Job -> IO r) -> IO r
withPool n = bracket start stop . (. fst)
  where
    start = do
      q <- newTQueueIO
      alive <- newTVarIO n
      replicateM_ n . forkIO $ worker q `finally` atomically (modifyTVar alive pred)
      return (q, alive)
    stop (q, alive) = do
      atomically (replicateM_ n (writeTQueue q Quit))
      atomically (readTVar alive >>= check . (== 0))
      putStrLn "pool drained"

worker :: TQueue Job -> IO ()
worker q = do
  job <- atomically (readTQueue q)
  case job of
    Quit -> return ()
    Job act out -> try (act >>= evaluate) >>= atomically . putTMVar out >> yield >> worker q

submit :: TQueue Job -> IO a -> IO (IO a)
submit q act = do
  out <- newEmptyTMVarIO
  atomically (writeTQueue q (Job act out))
  return (atomically (readTMVar out) >>= either throwIO return)

main :: IO ()
main = withPool 3 $ \pool -> do
  squares <- forM [1 .. 6] $ \i -> submit pool (threadDelay (7000 - 1000 * i) >> return (i * i))
  total <- submit pool (sum <$> sequence squares)
  word <- submit pool (return (reverse "loop"))
  bad <- submit pool (return (toEnum 7 :: Bool))
  sequence squares >>= print
  liftM2 (,) total word >>= print
  (bad >>= print) `catch` \(ErrorCall m) -> putStrLn ("job failed: " ++ m)
