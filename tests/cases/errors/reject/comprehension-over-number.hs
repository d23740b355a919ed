squares :: Int -> [Int]
squares n = [x * x | x <- n, even x]

main :: IO ()
main = pure ()
