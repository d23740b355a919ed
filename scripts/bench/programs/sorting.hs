import Data.List (foldl', group, sort, sortOn)

quicksort :: Ord a => [a] -> [a]
quicksort [] = []
quicksort (p : xs) = quicksort (filter (< p) xs) ++ [p] ++ quicksort (filter (>= p) xs)

mergesort :: Ord a => [a] -> [a]
mergesort [] = []
mergesort [x] = [x]
mergesort xs = merge (mergesort left) (mergesort right)
  where
    (left, right) = splitAt (length xs `div` 2) xs
    merge as@(a : at) bs@(b : bt) = if a <= b then a : merge at bs else b : merge as bt
    merge as bs = as ++ bs

digest :: [Int] -> Int
digest = foldl' (\h x -> (h * 31 + x) `mod` 1000003) 0

main :: IO ()
main = do
  let numbers = take 100000 (iterate (\s -> (s * 1103515 + 12345) `mod` 1000003) 42)
  print (digest (quicksort numbers), digest (mergesort numbers))
  print (length (group (sort (map (`mod` 5000) numbers))), digest (sortOn negate numbers))
