import qualified Data.Map as Map

empty' :: Map String Int
empty' = Map.empty

main :: IO ()
main = pure ()
