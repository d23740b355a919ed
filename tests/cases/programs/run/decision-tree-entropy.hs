import Data.Function (on)
import Data.List
import qualified Data.Map as Map
import Text.Printf

type Example = (Map.Map String String, Bool)
data DTree = Decide Bool | Ask String (Map.Map String DTree) deriving Show

entropy :: [Example] -> Double
entropy es = negate $ sum [p * logBase 2 p | g <- group (sort (map snd es)), let p = genericLength g / genericLength es]

splitBy :: String -> [Example] -> Map.Map String [Example]
splitBy a es = Map.fromListWith (++) [(fs Map.! a, [e]) | e@(fs, _) <- es]

gain :: [Example] -> String -> Double
gain es a = entropy es - sum (fmap (\s -> ((/) `on` genericLength) s es * entropy s) (splitBy a es))

learn :: [String] -> [Example] -> DTree
learn attrs es
  | null attrs || entropy es == 0 = Decide (snd (head es))
  | otherwise = Ask best (learn (attrs \\ [best]) <$> splitBy best es)
  where best = maximumBy (compare `on` gain es) attrs

predict :: DTree -> Map.Map String String -> Maybe Bool
predict (Decide b) _ = Just b
predict (Ask a kids) fs = Map.lookup a fs >>= (`Map.lookup` kids) >>= flip predict fs

main :: IO ()
main = do
  let attrs = ["sky", "humid", "wind"]
      row = Map.fromList . zip attrs
      es = [(row (init ws), last ws == "y") | ws <- map words
             [ "sun hi no n", "sun hi yes n", "cloud hi no y", "rain hi no y", "rain lo no y"
             , "rain lo yes n", "cloud lo yes y", "sun lo no y", "sun lo yes y", "rain hi yes n" ]]
      tree = learn attrs es
  mapM_ (\a -> printf "gain(%s) = %.4f\n" a (gain es a)) attrs
  print tree
  print (entropy (take 2 es))
  print [predict tree (row (words q)) | q <- ["sun lo no", "rain lo yes", "snow hi no", "sun"]]
