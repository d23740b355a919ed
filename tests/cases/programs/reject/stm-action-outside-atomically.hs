import Control.Concurrent.STM

withdraw :: TVar Int -> Int -> STM ()
withdraw acc n = modifyTVar' acc (subtract n)

main :: IO ()
main = do
  acc <- newTVarIO 100
  atomically (withdraw acc 30)
  left <- readTVar acc
  print left
