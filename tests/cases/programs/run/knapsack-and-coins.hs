import Data.Array
import Data.List (foldl')
import Control.Monad (forM_)
import Data.Array.ST
import qualified Data.Array.Unboxed as U

data Item = Item { what :: String, kg, worth :: Int }

items :: [Item]
items = zipWith3 Item (words "tent stove rope map camera book") [9, 5, 3, 1, 4, 2] [30, 19, 8, 12, 15, 3]

pack :: Int -> (Int, [String])
pack cap = fmap reverse (foldl' add (listArray (0, cap) (repeat (0, []))) items ! cap)
  where add best (Item n w v) = accum max best [(c + w, (s + v, n : ns)) | (c, (s, ns)) <- assocs best, c + w <= cap]

ways :: [Int] -> Int -> Array Int Integer
ways coins n = runSTArray $ do
  t <- newArray (0, n) 0
  writeArray t 0 1
  forM_ coins $ \c -> forM_ [c .. n] $ \i -> do
    a <- readArray t i
    b <- readArray t (i - c)
    writeArray t i $! a + b
  return t

payable :: [Int] -> U.UArray Int Bool
payable cs = U.listArray (0, 50) (map (> 0) (elems (ways cs 50)))

main :: IO ()
main = do
  forM_ [0, 5, 12, 20] (print . pack)
  print (map (ways [1, 2, 5, 10, 20, 50, 100, 200] 3000 !) [5, 200, 3000])
  print [i | (i, False) <- U.assocs (payable [6, 9, 20])]
