import qualified Data.Map as Map

prices :: Map.Map String Double
prices = Map.fromList [("tea", 2.5), ("cake", 4)]

cost :: String -> Double
cost item = case Map.lookup prices item of
  Just p -> p
  Nothing -> 0

main :: IO ()
main = print (cost "tea")
