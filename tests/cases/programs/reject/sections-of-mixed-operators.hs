scale :: [Double] -> [Double]
scale = map (* 2 + 1)

main :: IO ()
main = do
  let xs = [1, 2, 3]
  print (scale xs)
  print (sum xs)
