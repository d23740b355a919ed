import Control.Concurrent
import Control.Concurrent.Async
import Control.Concurrent.STM
import Control.Exception
import Control.Monad

data Barrier = Barrier Int (TVar Int) (TVar Int)

await :: Barrier -> IO ()
await (Barrier n waiting phase) = do
  mine <- atomically $ do
    k <- (+ 1) <$> readTVar waiting
    p <- readTVar phase
    if k == n then writeTVar waiting 0 >> writeTVar phase (p + 1) else writeTVar waiting k
    return p
  atomically $ do
    p <- readTVar phase
    when (p == mine) retry

data TooHot = TooHot Double deriving Show
instance Exception TooHot

main :: IO ()
main = do
  cells <- mapM newTVarIO [0, 0, 90, 0, 10 :: Double]
  barrier <- Barrier 5 <$> newTVarIO 0 <*> newTVarIO 0
  news <- newBroadcastTChanIO
  feed <- atomically (dupTChan news)
  forConcurrently_ (zip [0 ..] cells) $ \(i, cell) -> replicateM_ 3 $ do
    vs <- atomically (mapM readTVar cells)
    when (i == 0) $ atomically (writeTChan news vs)
    await barrier
    let near = [v | (j, v) <- zip [0 :: Int ..] vs, abs (i - j) <= 1]
    atomically $ writeTVar cell $! sum near / fromIntegral (length near)
    await barrier
  let flush = atomically (tryReadTChan feed) >>= maybe (return ()) (\v -> print v >> flush)
  flush
  let heat d = forM_ cells $ \c -> do
        modifyTVar c (+ d)
        v <- readTVar c
        when (v > 40) (throwSTM (TooHot v))
  atomically ((Nothing <$ heat 20) `catchSTM` \e@TooHot {} -> Just e <$ heat 1) >>= print
  mapM readTVarIO cells >>= print . map round
