compress :: Eq a => [a] -> [a]
compress = go []
  where
    go acc [] = reverse acc
    go [] (x:xs) = go [x] xs
    go (a:as) x xs
      | a == x = go (a:as) xs
      | otherwise = go (x:a:as) xs

main = putStrLn (compress "aabccc")
