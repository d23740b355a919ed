total :: [Int] -> Int
total = foldr (\x -> x + 1) 0

main :: IO ()
main = pure ()
