import qualified Data.Map as Map

frequencies :: String -> Map.Map Char Int
frequencies text =
  foldr (\counts c -> Map.insertWith (+) c 1 counts)
        Map.empty
        text

main :: IO ()
main = print (frequencies "banana")
