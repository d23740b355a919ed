import Data.Monoid (Sum, getSum)

total :: [Int] -> Int
total = getSum . foldMap Sum

main :: IO ()
main = pure ()
