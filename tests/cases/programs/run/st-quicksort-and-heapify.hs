{-# LANGUAGE FlexibleContexts, ScopedTypeVariables #-}
import Control.Monad
import Control.Monad.ST
import Data.Array.ST
import Data.Array (elems)
import Data.STRef

swap a i j = do
    x <- readArray a i
    readArray a j >>= writeArray a i
    writeArray a j x

-- line by line from the pseudocode in the book
quicksort :: forall a. Ord a => [a] -> ([a], Int)
quicksort xs = runST body
  where
    body :: forall s. ST s ([a], Int)
    body = do
      arr <- newListArray (1, length xs) xs :: ST s (STArray s Int a)
      swaps <- newSTRef 0
      let sortRange lo hi = when (lo < hi) $ do
            pivot <- readArray arr hi
            i <- foldM (\i j -> do
                   v <- readArray arr j
                   if v < pivot
                     then swap arr i j >> modifySTRef' swaps succ >> return (i + 1)
                     else return i) lo [lo .. hi - 1]
            swap arr i hi
            sortRange lo (i - 1)
            sortRange (i + 1) hi
      getBounds arr >>= uncurry sortRange
      (,) <$> getElems arr <*> readSTRef swaps

heapify :: [Int] -> [Int]
heapify xs = elems $ runSTArray $ do
    let n = length xs
    a <- newListArray (1, n) xs
    let sift i = do
          (_, big) <- maximum <$> forM (filter (<= n) [i, 2 * i, 2 * i + 1]) (\k -> flip (,) k <$> readArray a k)
          unless (big == i) $ swap a i big >> sift big
    mapM_ sift [n `div` 2, n `div` 2 - 1 .. 1]
    return a

main :: IO ()
main = do
    print (quicksort [2, 8, 7, 1, 3, 5, 6, 4])
    print (quicksort (words "in place at last"), quicksort "")
    print (snd (quicksort [i * 7919 `mod` 1009 | i <- [1 .. 1000 :: Int]]))
    print (heapify [4, 1, 3, 2, 16, 9, 10, 14, 8, 7])
