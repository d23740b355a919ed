sumOfProducts :: [Int] -> [Int] -> Int
sumOfProducts = sum . zipWith (*)

main :: IO ()
main = pure ()
