import Data.Containers.ListUtils
import Data.Graph
import Data.Map qualified as Map
import Data.Map.Merge.Strict
import Data.Tree

graph, undirected :: Graph
graph = buildG (0, 8) [(0, 1), (1, 2), (2, 0), (2, 3), (3, 4), (4, 5), (5, 3), (6, 5), (6, 7), (7, 7), (0, 4)]
undirected = buildG (0, 8) (edges graph ++ edges (transposeG graph))

main :: IO ()
main = do
  let tree = unfoldTree (\n -> (n, [m | m <- [2 * n, 2 * n + 1], m < 10])) (1 :: Int)
  putStr (drawForest [fmap show tree, Node "two\nlines" [Node "three\nmore" [Node "x" []], Node "y" []]])
  print (flatten tree, levels tree, foldTree (\n ns -> n + sum ns) tree, maximum tree, length tree)
  print (Node succ [Node pred []] <*> Node 'b' [Node 'y' []])
  print (Node 1 [Node 2 []] >>= \n -> Node n [Node (n * 10 :: Int) []])
  unfoldTreeM_BF (\n -> print n >> return (n, [m | m <- [2 * n, 2 * n + 1], m < 7])) (1 :: Int) >>= print
  print (edges graph, indegree graph, outdegree graph)
  print (topSort graph, reverseTopSort graph, reachable graph 3, path graph 6 4, path graph 4 6)
  print (map flatten (scc graph), map flatten (components graph), map flatten (dff graph))
  print (bcc undirected)
  print (stronglyConnComp [("a", 'a', "bc"), ("b", 'b', "ca"), ("c", 'c', "ad"), ("d", 'd', "z"), ("e", 'e', "e")])
  print (nubOrd "mississippi", take 3 (nubIntOn (`div` 5) [1 ..]))
  let left = Map.fromList (zip "abd" [1 :: Int ..])
      right = Map.fromList (zip "bcd" [10, 20 ..])
  print (merge preserveMissing (mapMissing (const negate)) (zipWithMatched (const (-))) left right)
  print (mergeA (traverseMissing (\k v -> ([k], v))) dropMissing (zipWithAMatched (\k a b -> ([k], a + b))) left right)
