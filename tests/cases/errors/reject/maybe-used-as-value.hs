import qualified Data.Map as Map

price :: Map.Map String Int -> Int
price table = 2 * Map.lookup "tea" table

main :: IO ()
main = pure ()
