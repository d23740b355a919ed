import Control.Monad (foldM, forM_)
import Data.Array ((!), assocs)
import Data.Graph
import Data.List (intersect, sortOn)
import qualified Data.Map as M
import Data.Maybe (listToMaybe)
import Data.Tree (flatten)

enrolled :: [(String, [Int])]
enrolled =
  [ ("algebra", [1, 2, 3]), ("biology", [3, 4]), ("chem", [4, 5, 1])
  , ("drama", [6]), ("english", [2, 5]), ("french", [6, 7]), ("greek", [9]) ]

clashes :: Graph
info :: Vertex -> ([Int], String, [String])
find :: String -> Maybe Vertex
(clashes, info, find) = graphFromEdges
  [ (ss, c, [d | (d, ts) <- enrolled, d /= c, not (null (ss `intersect` ts))]) | (c, ss) <- enrolled ]

name :: Vertex -> String
name v = let (_, c, _) = info v in c

colourings :: Int -> [M.Map Vertex Int]
colourings k = foldM place M.empty (sortOn (negate . (outdegree clashes !)) (vertices clashes))
  where place m v = [M.insert v slot m | slot <- [1 .. k], Just slot `notElem` map (`M.lookup` m) (clashes ! v)]

main :: IO ()
main = do
  print clashes
  print (map (map name . flatten) (components clashes))
  print (path clashes <$> find "algebra" <*> find "drama", find "latin")
  forM_ [2, 3, 4] $ \k -> do
    putStrLn (show k ++ " slots: " ++ show (length (colourings k)) ++ " timetables")
    forM_ (listToMaybe (colourings k)) $ \m ->
      print (M.toList (M.fromListWith (flip (++)) [(s, [name v]) | (v, s) <- M.toList m]))
