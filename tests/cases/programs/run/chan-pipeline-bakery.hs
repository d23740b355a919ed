import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.Maybe (catMaybes, isJust)

stage :: (a -> IO b) -> Chan (Maybe a) -> IO (Chan (Maybe b))
stage f input = do
  output <- newChan
  let loop = readChan input >>= mapM_ (\x -> f x >>= writeChan output . Just >> loop)
  void . forkIO $ loop `finally` writeChan output Nothing
  return output

main :: IO ()
main = do
  orders <- newChan
  audit <- dupChan orders
  flour <- newMVar (1000 :: Int)
  let mix (name, g) = modifyMVar flour $ \left ->
        return $ if g <= left then (left - g, Right name) else (left, Left name)
      bake = return . fmap ("baked " ++)
      box = return . either ("sorry, no " ++) (\s -> "[" ++ s ++ "]")
  out <- (stage mix >=> stage bake >=> stage box) orders
  writeList2Chan orders $ map Just [("rye", 400), ("bagel", 150), ("cake", 500), ("bun", 80)] ++ [Nothing]
  getChanContents out >>= mapM_ putStrLn . catMaybes . takeWhile isJust
  replicateM 2 (readChan audit) >>= print
  readMVar flour >>= print
  tryPutMVar flour 0 >>= print
  r <- try (modifyMVar_ flour (\_ -> throwIO (ErrorCall "spill")))
  either (\(ErrorCall m) -> putStrLn m) return r
  swapMVar flour 5 >>= print
  replicateM 2 (tryTakeMVar flour) >>= print
