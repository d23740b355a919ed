double :: Int -> Int
double x = do
  print x
  x * 2

main :: IO ()
main = pure ()
