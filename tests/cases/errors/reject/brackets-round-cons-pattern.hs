first :: [Int] -> Int
first [x : xs] = x

main :: IO ()
main = pure ()
