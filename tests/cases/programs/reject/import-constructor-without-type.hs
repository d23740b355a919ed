import Data.List (sortBy)
import Data.Ord (comparing, Down)

topThree :: [Int] -> [Int]
topThree = take 3 . sortBy (comparing Down)

main :: IO ()
main = print (topThree [4, 9, 1, 7])
