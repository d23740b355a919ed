total :: [Int] -> Int
total xs = sum (zipWith (*) xs)

main :: IO ()
main = pure ()
