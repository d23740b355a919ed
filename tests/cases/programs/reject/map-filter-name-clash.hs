import Data.Map

stock :: Map String Int
stock = fromList [("nails", 0), ("screws", 40)]

main :: IO ()
main = do
  print (size stock)
  print (filter (> 0) stock)
