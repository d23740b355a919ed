main :: IO ()
main = do
  n <- readLn :: IO Int
  if n > 0
    then do
      let sign = "positive"
      putStrLn "ok"
    else do
      let sign = "negative"
      putStrLn "hm"
  putStrLn sign
