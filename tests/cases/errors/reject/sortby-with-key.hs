import Data.List (sortBy)

byLength :: [String] -> [String]
byLength = sortBy length

main :: IO ()
main = pure ()
