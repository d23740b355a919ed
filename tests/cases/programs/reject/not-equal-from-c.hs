removeAll :: Int -> [Int] -> [Int]
removeAll _ [] = []
removeAll y (x:xs)
  | x != y = x : removeAll y xs
  | otherwise = removeAll y xs

main :: IO ()
main = print (removeAll 2 [1, 2, 3, 2])
