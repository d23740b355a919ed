import qualified Data.Set as Set

unique :: [Int] -> [Int]
unique = S.toList . Set.fromlist

main :: IO ()
main = pure ()
