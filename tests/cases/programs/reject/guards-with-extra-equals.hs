collatz :: Int -> [Int]
collatz n =
  | n == 1 = [1]
  | even n = n : collatz (n `div` 2)
  | otherwise = n : collatz (3 * n + 1)

main :: IO ()
main = print (collatz 6)
