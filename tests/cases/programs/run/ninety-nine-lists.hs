-- working through the list problems, part one
import Data.List

data Nested a = Elem a | List [Nested a]
data Run a = Single a | Multiple Int a deriving Show

flatten (Elem x) = [x]
flatten (List xs) = xs >>= flatten

encode :: Eq a => [a] -> [Run a]
encode = map f . group where f [x] = Single x
                             f xs = Multiple (length xs) (head xs)

dropEvery n = map snd . filter ((/= n) . fst) . zip (cycle [1 .. n])

combinations 0 _ = [[]]
combinations k xs = [y : ys | y : rest <- tails xs, ys <- combinations (k - 1) rest]

gray 0 = [""]
gray n = map ('0' :) g ++ map ('1' :) (reverse g) where g = gray (n - 1)

main = do
  print $ flatten (List [Elem 1, List [Elem 2, List [], Elem 3]])
  print $ encode "mississippi"
  print $ dropEvery 3 ['a' .. 'k']
  print $ combinations 2 "wxyz"
  print $ gray 3
  print $ subsequences [1, 2, 3]
  print $ permutations "abc"
  print ([1, 2, 2, 3] \\ [2], union [1, 1] [2, 1, 2], intersect [1, 2, 2] [2])
  print (isSubsequenceOf "ace" "abcde", stripPrefix "un" "undo", findIndices even [1, 2, 4])
  print (zipWith3 (,,) [1 ..] "ab" [True, False], zip4 "a" "b" "c" "d")
  print (mapAccumR (\a x -> (a + x, a)) 0 [1, 2, 3], scanr1 max [3, 1, 2], uncons "", singleton 'x')
  print (insertBy (flip compare) 4 [9, 5, 1], deleteBy (<) 2 [1, 3, 5], genericReplicate (2 :: Integer) ())
