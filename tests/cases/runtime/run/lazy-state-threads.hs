import Control.Monad
import qualified Control.Monad.ST as Strict
import Control.Monad.ST.Lazy
import Data.IORef
import Data.STRef.Lazy
import Debug.Trace
import System.IO.Unsafe

naturals :: [Int]
naturals = runST $ do
  counter <- newSTRef 0
  let next = do
        n <- readSTRef counter
        writeSTRef counter (n + 1)
        (n :) <$> next
  next

main :: IO ()
main = do
  print (take 5 naturals)
  print (runST (undefined >> pure 'a'), Strict.runST (lazyToStrictST (newSTRef 'b' >>= readSTRef)))
  counter <- newIORef (0 :: Int)
  let tick = unsafeInterleaveIO (atomicModifyIORef' counter (\n -> (n + 1, n)))
  [a, b, c] <- replicateM 3 tick
  print (c, a, b, c)
  atomicModifyIORef counter (\_ -> (undefined, ()))
  writeIORef counter 1
  print (trace "outer" (trace "inner" 1 + traceShowId 2 :: Int))
  mapM_ (\n -> traceM ("step " ++ show n)) [1, 2 :: Int]
