plus = (+)

main = do
  print (plus (1 :: Int) 2)
  print (plus (1 :: Double) 2)
