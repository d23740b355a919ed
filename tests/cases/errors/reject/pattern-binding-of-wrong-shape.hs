main :: IO ()
main = do
  let (low, high) = words "1 2"
  [a, b] <- getLine >>= return . length
  print low
