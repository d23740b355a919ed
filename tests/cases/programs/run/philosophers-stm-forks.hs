import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception (finally)
import Control.Monad

data Table = Table { forks :: [TMVar Int], meals :: TVar [Int], eating :: TVar [Int], clash :: TVar Bool }

philosopher :: Table -> Int -> IO ()
philosopher t i = replicateM_ (10 + i) $ do
  let left = forks t !! i
      right = forks t !! ((i + 1) `mod` 5)
  (a, b) <- atomically $ do
    pair <- (,) <$> takeTMVar left <*> takeTMVar right
    others <- stateTVar (eating t) (\es -> (es, i : es))
    when (any (\o -> (o - i) `mod` 5 `elem` [1, 4]) others) $ writeTVar (clash t) True
    return pair
  yield
  atomically $ do
    modifyTVar' (meals t) (zipWith (\k n -> if k == i then n + 1 else n) [0 ..])
    modifyTVar (eating t) (filter (/= i))
    putTMVar left (a + 1)
    putTMVar right (b + 1)

main :: IO ()
main = do
  t <- Table <$> replicateM 5 (newTMVarIO 0) <*> newTVarIO (replicate 5 0) <*> newTVarIO [] <*> newTVarIO False
  running <- newTVarIO (5 :: Int)
  forM_ [0 .. 4] $ \i -> forkIO $ philosopher t i `finally` atomically (modifyTVar' running pred)
  atomically $ readTVar running >>= check . (== 0)
  readTVarIO (meals t) >>= putStrLn . ("meals: " ++) . show
  atomically (mapM readTMVar (forks t)) >>= putStrLn . ("fork wear: " ++) . show
  readTVarIO (clash t) >>= putStrLn . ("neighbours ate together: " ++) . show
  replicateM 6 (atomically (foldr (orElse . fmap Just . takeTMVar) (pure Nothing) (forks t))) >>= print
