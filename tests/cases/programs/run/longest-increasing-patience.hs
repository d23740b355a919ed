import qualified Data.IntSet as IS
import qualified Data.ByteString.Lazy.Char8 as L
import Data.List
import Data.Maybe

lis :: [Int] -> Int
lis = IS.size . foldl' f IS.empty
  where f s x = IS.insert x $ maybe s (`IS.delete` s) (IS.lookupGE x s)

kadane :: [Int] -> Int
kadane = maximum . scanl (\a x -> max 0 (a + x)) 0

trapped :: [Int] -> Int
trapped hs = sum $ zipWith3 (\l r h -> min l r - h) (scanl1 max hs) (scanr1 max hs) hs

nextGreater :: [Int] -> [Int]
nextGreater = snd . mapAccumR f []
  where f st x = let st' = dropWhile (<= x) st in (x : st', fromMaybe (-1) (listToMaybe st'))

subsetSums :: [Int] -> IS.IntSet
subsetSums = foldl' (\s x -> s <> IS.map (+ x) s) (IS.singleton 0)

cases :: [Int] -> [[Int]]
cases [] = []
cases (n : r) = a : cases b where (a, b) = splitAt n r

main = L.interact $ L.unlines . concatMap solve . cases . tail . map (fst . fromJust . L.readInt) . L.words
  where
    solve xs = map (L.unwords . map (L.pack . show))
      [ [lis xs, kadane xs, trapped xs, IS.size (subsetSums xs)]
      , nextGreater xs ]
