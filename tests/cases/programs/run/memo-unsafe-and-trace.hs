import Data.IORef
import Debug.Trace
import System.IO.Unsafe
import qualified Data.Map as M

{-# NOINLINE calls #-}
calls :: IORef Int
calls = unsafePerformIO (newIORef 0)

memoIO :: Ord a => ((a -> IO b) -> a -> IO b) -> IO (a -> IO b)
memoIO f = do
  cache <- newIORef M.empty
  let go x = readIORef cache >>= \m -> case M.lookup x m of
        Just y -> return y
        Nothing -> do { y <- f go x; modifyIORef' cache (M.insert x y); return y }
  return go

paths :: ((Int, Int) -> IO Integer) -> (Int, Int) -> IO Integer
paths self (r, c) = modifyIORef' calls succ >>
  if r == 0 || c == 0 then pure 1 else (+) <$> self (r - 1, c) <*> self (r, c - 1)

pages :: Int -> IO [String]
pages n = unsafeInterleaveIO $ do
  putStrLn ("fetching page " ++ show n)
  (("page " ++ show n) :) <$> pages (n + 1)

main :: IO ()
main = do
  let slow = paths slow
  slow (7, 7) >>= print
  readIORef calls >>= print >> writeIORef calls 0
  fast <- memoIO paths
  fast (40, 40) >>= print
  readIORef calls >>= print
  ps <- pages 1
  putStrLn "nothing fetched yet"
  mapM_ putStrLn (take 2 ps)
  let shared = trace "computing once" (21 :: Int)
  print (shared + shared :: Int)
  traceM ("done: " ++ head ps)
