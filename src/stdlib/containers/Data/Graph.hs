-- | Graphs as adjacency arrays, and the algorithms that depth-first search gives.
module Data.Graph
  ( Graph, Bounds, Edge, Vertex, Table, SCC (..), Tree (Node), Forest, buildG, graphFromEdges
  , graphFromEdges', vertices, edges, outdegree, indegree, transposeG, dfs, dff, reverseTopSort
  , topSort, components, scc, reachable, path, bcc, stronglyConnComp, stronglyConnCompR
  , flattenSCC, flattenSCCs
  ) where

import Control.DeepSeq (NFData)
import Control.Monad.ST (runST)
import Data.Functor.Classes
import Data.List (sortOn)
import Data.Map qualified as Map
import Data.Maybe (mapMaybe)
import Data.Tree
import GHC.Arr
import GHC.Generics (Generic, Generic1)

type Vertex = Int

type Edge = (Vertex, Vertex)

type Bounds = (Vertex, Vertex)

type Table a = Array Vertex a

type Graph = Array Vertex [Vertex]

data SCC vertex = AcyclicSCC vertex | CyclicSCC [vertex]
  deriving (Eq, Show, Read, Functor, Foldable, Traversable, Generic, Generic1)

instance NFData vertex => NFData (SCC vertex)

buildG :: Bounds -> [Edge] -> Graph
buildG = accumArray (flip (:)) []

graphFromEdges ::
  Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]), key -> Maybe Vertex)
graphFromEdges nodes = (fmap successors table, (table !), vertexOf)
  where
    sorted = sortOn (\(_, key, _) -> key) nodes
    table = listArray (0, length nodes - 1) sorted
    numbering = Map.fromAscList [(key, vertex) | (vertex, (_, key, _)) <- zip [0 ..] sorted]
    vertexOf key = Map.lookup key numbering
    successors (_, _, keys) = mapMaybe vertexOf keys

graphFromEdges' :: Ord key => [(node, key, [key])] -> (Graph, Vertex -> (node, key, [key]))
graphFromEdges' nodes = case graphFromEdges nodes of (graph, nodeOf, _) -> (graph, nodeOf)

vertices :: Graph -> [Vertex]
vertices = indices

edges :: Graph -> [Edge]
edges graph = [(from, to) | (from, successors) <- assocs graph, to <- successors]

outdegree :: Graph -> Array Vertex Int
outdegree = fmap length

indegree :: Graph -> Array Vertex Int
indegree graph = outdegree (transposeG graph)

reversedEdges :: Graph -> [Edge]
reversedEdges graph = [(to, from) | (from, to) <- edges graph]

transposeG :: Graph -> Graph
transposeG graph = buildG (bounds graph) (reversedEdges graph)

dfs :: Graph -> [Vertex] -> Forest Vertex
dfs graph roots = runST $ do
  seen <- newSTArray (bounds graph) False
  let search [] = return []
      search (vertex : later) = do
        known <- readSTArray seen vertex
        if known
          then search later
          else do
            writeSTArray seen vertex True
            children <- search (graph ! vertex)
            (Node vertex children :) <$> search later
  search roots

dff :: Graph -> [Tree Vertex]
dff graph = dfs graph (vertices graph)

reverseTopSort :: Graph -> [Vertex]
reverseTopSort graph = foldr postorder [] (dff graph)
  where
    postorder (Node vertex children) rest = foldr postorder (vertex : rest) children

topSort :: Graph -> [Vertex]
topSort graph = reverse (reverseTopSort graph)

components :: Graph -> [Tree Vertex]
components graph = dff (buildG (bounds graph) (edges graph ++ reversedEdges graph))

-- | Kosaraju's algorithm. Each component comes after those that it can reach.
scc :: Graph -> [Tree Vertex]
scc graph = dfs graph (topSort (transposeG graph))

reachable :: Graph -> Vertex -> [Vertex]
reachable graph vertex = concatMap flatten (dfs graph [vertex])

path :: Graph -> Vertex -> Vertex -> Bool
path graph from to = to `elem` reachable graph from

-- | The biconnected components of an undirected graph, each above those that hang from it.
bcc :: Graph -> [Tree [Vertex]]
bcc graph = [closeAt root (visit child) | Node root children <- forest, child <- children]
  where
    forest = dff graph
    order = array (bounds graph) (zip (concatMap flatten forest) [0 :: Int ..])
    closeAt vertex (_, members, hanging) = Node (vertex : members) hanging

    -- The earliest vertex that a subtree touches, its open component, and the closed ones below.
    visit (Node vertex children) = (earliest, vertex : members, hanging)
      where
        visited = map visit children
        own = order ! vertex
        earliest = minimum (own : map (order !) (graph ! vertex) ++ [low | (low, _, _) <- visited])
        members = concat [open | (low, open, _) <- visited, low < own]
        hanging = concatMap closedIn visited
        closedIn child@(low, _, closed) = if low < own then closed else [closeAt vertex child]

stronglyConnComp :: Ord key => [(node, key, [key])] -> [SCC node]
stronglyConnComp nodes = map (fmap (\(node, _, _) -> node)) (stronglyConnCompR nodes)

stronglyConnCompR :: Ord key => [(node, key, [key])] -> [SCC (node, key, [key])]
stronglyConnCompR nodes = map (fmap nodeOf . classify) (scc graph)
  where
    (graph, nodeOf) = graphFromEdges' nodes
    classify (Node vertex []) | vertex `notElem` (graph ! vertex) = AcyclicSCC vertex
    classify component = CyclicSCC (flatten component)

flattenSCC :: SCC vertex -> [vertex]
flattenSCC = foldr (:) []

flattenSCCs :: [SCC a] -> [a]
flattenSCCs = concatMap flattenSCC

instance Eq1 SCC where
  liftEq same (AcyclicSCC x) (AcyclicSCC y) = same x y
  liftEq same (CyclicSCC xs) (CyclicSCC ys) = liftEq same xs ys
  liftEq _ _ _ = False

instance Show1 SCC where
  liftShowsPrec one _ precedence (AcyclicSCC x) = showsUnaryWith one "AcyclicSCC" precedence x
  liftShowsPrec _ many precedence (CyclicSCC xs) = showsUnaryWith (const many) "CyclicSCC" precedence xs
