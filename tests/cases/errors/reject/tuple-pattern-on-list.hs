swap :: [Int] -> [Int]
swap (a, b) = [b, a]

main :: IO ()
main = pure ()
