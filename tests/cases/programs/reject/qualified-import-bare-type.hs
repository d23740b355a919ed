import qualified Data.Set as Set

unique :: Ord a => [a] -> [a]
unique = go Set.empty
  where
    go :: Ord a => Set a -> [a] -> [a]
    go _ [] = []
    go seen (x:xs)
      | Set.member x seen = go seen xs
      | otherwise = x : go (Set.insert x seen) xs

main = print (unique "hello")
