{- Homework 3
   Sorting four ways {- and counting comparisons -} -}
import Data.List (delete, sort)

isort :: Ord a => [a] -> [a]
isort = foldr ins []
  where ins x [] = [x]
        ins x l@(y:ys) | x <= y    = x : l
                       | otherwise = y : ins x ys

ssort [] = []
ssort xs = let m = minimum xs in m : ssort (delete m xs)

qsort :: Ord a => [a] -> ([a], Int)
qsort [] = ([], 0)
qsort (p:xs) = (l ++ [p] ++ r, a + b + length xs)
  where (l, a) = qsort [x | x <- xs, x < p]
        (r, b) = qsort [x | x <- xs, x >= p]

bubble xs | ys == xs  = [xs]
          | otherwise = xs : bubble ys
  where ys = pass xs
        pass (a:b:rest) = min a b : pass (max a b : rest)
        pass rest = rest

test name f = putStrLn (name ++ ": " ++ if and [f xs == sort xs | xs <- inputs] then "ok" else "WRONG")
  where inputs = [[], [1], [3,1,2], [5,5,-1,5], [20,19..1]]

main = do
  test "insertion" isort
  test "selection" ssort
  test "quick" (fst . qsort)
  test "bubble" (last . bubble)
  test "identity" id
  mapM_ print (bubble "haskell")
  print (snd (qsort [1..50]), snd (qsort [(i * 37) `mod` 50 | i <- [1..50]]))
  print (isort [Just 3, Nothing, Just (-2)], ssort [Right 'a', Left 2.5, Left 0])
