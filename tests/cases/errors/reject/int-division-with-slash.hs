average :: [Int] -> Int
average xs = sum xs / length xs

main :: IO ()
main = pure ()
