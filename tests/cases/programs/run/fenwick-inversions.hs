import Control.Monad
import Control.Monad.ST
import Data.Array.ST
import Data.Array.Unboxed
import Data.Bits
import Data.STRef

type Fenwick s = STUArray s Int Int

add :: Fenwick s -> Int -> Int -> ST s ()
add t i v = do
  (_, n) <- getBounds t
  forM_ (takeWhile (<= n) $ iterate (\j -> j + (j .&. negate j)) i) $ \j ->
    readArray t j >>= writeArray t j . (+ v)

prefix :: Fenwick s -> Int -> ST s Int
prefix t = fmap sum . mapM (readArray t) . takeWhile (> 0) . iterate (\j -> j .&. (j - 1))

inversions :: [Int] -> Int
inversions xs = runST $ do
  t <- newArray (1, maximum xs) 0
  acc <- newSTRef 0
  forM_ (reverse xs) $ \x -> do
    c <- prefix t (x - 1)
    modifySTRef' acc (+ c)
    add t x 1
  readSTRef acc

layout :: [Int] -> UArray Int Int
layout xs = runSTUArray $ do
  t <- newArray (1, length xs) 0
  zipWithM_ (add t) [1 ..] xs
  pure t

main :: IO ()
main = do
  print $ map inversions [[1 .. 9], [9, 8 .. 1], [3, 1, 4, 1, 5, 9, 2, 6]]
  print $ inversions [i * 7919 `mod` 2003 + 1 | i <- [1 .. 2000]]
  let a = layout [1 .. 8]
  print a
  print (bounds a, a ! 8, elems (amap popCount a))
