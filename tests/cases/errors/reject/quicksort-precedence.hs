quicksort :: Ord a => [a] -> [a]
quicksort [] = []
quicksort (p : xs) = quicksort smaller ++ p ++ quicksort larger
  where
    smaller = filter (< p) xs
    larger = filter (>= p) xs

main :: IO ()
main = pure ()
