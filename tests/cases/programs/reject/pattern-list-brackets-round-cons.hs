total :: [Int] -> Int
total [] = 0
total [x:xs] = x + total xs

main :: IO ()
main = do
  print (total [1, 2, 3])
  print (total [])
