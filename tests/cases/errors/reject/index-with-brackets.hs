third :: [Int] -> Int
third xs = xs[2]

main :: IO ()
main = pure ()
