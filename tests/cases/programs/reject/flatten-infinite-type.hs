insertSorted x [] = [x]
insertSorted x (y:ys)
  | x <= y = x : y : ys
  | otherwise = insertSorted x ys : y

main = do
  print (insertSorted 3 [1, 2, 5])
  print (insertSorted 'b' "ac")
