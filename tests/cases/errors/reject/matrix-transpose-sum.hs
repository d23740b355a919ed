import Data.List (transpose)

columnSums :: [[Int]] -> [Int]
columnSums rows = sum (transpose rows)

main :: IO ()
main = pure ()
