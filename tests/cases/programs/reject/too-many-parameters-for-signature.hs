clampAll :: Int -> [Int] -> [Int]
clampAll lo hi xs = map clampOne xs
  where
    clampOne x = max lo (min hi x)

main :: IO ()
main = do
  print (clampAll 0 10 [-5, 5, 15])
