main :: IO ()
main = do
  let total = 1
      total = total + 1
  print total
