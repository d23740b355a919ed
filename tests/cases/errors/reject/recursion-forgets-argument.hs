count _ [] = 0
count y (x : xs)
  | x == y = 1 + count xs
  | otherwise = count y xs

main :: IO ()
main = pure ()
