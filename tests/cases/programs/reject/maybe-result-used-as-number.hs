import qualified Data.Map as Map

prices :: Map.Map String Int
prices = Map.fromList [("tea", 3), ("bun", 2)]

cost :: String -> Int -> Int
cost item n = n * Map.lookup item prices

main :: IO ()
main = print (cost "tea" 2)
