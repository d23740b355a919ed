import Control.Concurrent.STM

main :: IO ()
main = do
  counter <- newTVarIO (0 :: Int)
  writeTVar counter 1
  atomically (readTVar counter >>= print)
