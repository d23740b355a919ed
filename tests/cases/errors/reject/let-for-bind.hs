main :: IO ()
main = do
  let n = readLn :: IO Int
  print (n + 1)
