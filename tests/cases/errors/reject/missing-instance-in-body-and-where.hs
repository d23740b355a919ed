average :: [Int] -> Int
average xs = total / 2
  where
    total = sum xs / length xs

main :: IO ()
main = pure ()
