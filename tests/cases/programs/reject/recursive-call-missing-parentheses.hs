sumTo :: Int -> [Int] -> Int
sumTo 0 _ = 0
sumTo _ [] = 0
sumTo n (x:xs) = x + sumTo n-1 xs

main :: IO ()
main = do
  print (sumTo 2 [5, 6, 7])
