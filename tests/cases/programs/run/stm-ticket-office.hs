import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad

data SoldOut = SoldOut String Int deriving Show
instance Exception SoldOut

data Block = Block { label :: String, free :: TVar Int }

takeSeats :: Int -> Block -> STM String
takeSeats n b = do
  k <- readTVar (free b)
  check (k >= n)
  writeTVar (free b) $! k - n
  return (label b)

main :: IO ()
main = do
  blocks <- forM [("stalls", 5), ("circle", 4), ("gods", 3)] $ \(l, n) -> Block l <$> newTVarIO n
  till <- newTVarIO (0 :: Int)
  requests <- newTBQueueIO 2
  done <- newEmptyMVar
  let clerk = atomically (readTBQueue requests) >>= maybe (return ()) (\r -> serve r >> clerk)
      serve (who, n) = handle (\e@SoldOut{} -> print e) $ do
        l <- atomically $ do
          modifyTVar' till (+ 12 * n)
          foldr (orElse . takeSeats n) (throwSTM (SoldOut who n)) blocks
        putStrLn $ unwords [who, "gets", show n, "in", l]
  _ <- forkFinally clerk (putMVar done)
  mapM_ (atomically . writeTBQueue requests) $
    map Just (zip (words "a b c d e f") [3, 3, 4, 2, 3, 2]) ++ [Nothing]
  takeMVar done >>= print
  mapM (readTVarIO . free) blocks >>= print
  readTVarIO till >>= print
