import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad

main :: IO ()
main = do
  first <- newEmptyMVar
  final <- foldM (\input _ -> link input) first [1 .. 100 :: Int]
  laps <- forM [1 .. 5000] $ \n -> putMVar first n >> takeMVar final
  print (sum laps)

  account <- newTVarIO (0 :: Int)
  done <- newEmptyMVar
  forM_ [1 .. 10] $ \k -> forkIO $ do
    replicateM_ 30000 (atomically (modifyTVar' account (+ k)))
    putMVar done ()
  replicateM_ 10 (takeMVar done)
  readTVarIO account >>= print

  failures <- forM [1 .. 200000 :: Int] $ \n -> try (evaluate (100 `div` (n `mod` 3)))
  print (length [() | Left DivideByZero <- failures])
  where
    link :: MVar Int -> IO (MVar Int)
    link input = do
      output <- newEmptyMVar
      _ <- forkIO (forever (takeMVar input >>= \n -> putMVar output $! n + 1))
      return output
