main :: IO ()
main = do
  total <- do
    a <- readLn
    b <- readLn
    a + b :: Int
  print total
