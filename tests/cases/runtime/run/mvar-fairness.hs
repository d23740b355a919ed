import Control.Concurrent
import Control.Monad

main :: IO ()
main = do
  box <- newEmptyMVar
  results <- newChan
  forM_ [1 .. 3 :: Int] $ \n -> forkIO (takeMVar box >>= \v -> writeChan results (n, v)) >> threadDelay 10000
  _ <- forkIO (readMVar box >>= \v -> writeChan results (0, v))
  threadDelay 10000
  forM_ "abc" $ \v -> putMVar box v >> threadDelay 10000
  getChanContents results >>= print . take 4

  putMVar box 'x'
  forM_ "yz" $ \v -> forkIO (putMVar box v) >> threadDelay 10000
  replicateM 3 (takeMVar box) >>= putStrLn

  semaphore <- newQSemN 2
  order <- newChan
  forM_ [3, 1] $ \n -> forkIO (waitQSemN semaphore n >> writeChan order n) >> threadDelay 10000
  signalQSemN semaphore 2
  replicateM 2 (readChan order) >>= print . sum

  counter <- newMVar (0 :: Int)
  finished <- newQSem 0
  replicateM_ 10000 (forkIO (modifyMVar_ counter (\n -> yield >> (pure $! n + 1)) >> signalQSem finished))
  replicateM_ 10000 (waitQSem finished)
  readMVar counter >>= print
