import Data.List (sortOn)

sortOn :: Ord b => (a -> b) -> [a] -> [a]

byLength :: [String] -> [String]
byLength = sortOn length

main :: IO ()
main = print (byLength ["ccc", "a", "bb"])
