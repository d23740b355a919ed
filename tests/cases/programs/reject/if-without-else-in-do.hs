main :: IO ()
main = do
  n <- readLn :: IO Int
  if n > 100
    then putStrLn "that is a lot"
  putStrLn "thanks"
  print (n * 2)
  return ()
