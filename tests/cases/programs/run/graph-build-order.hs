import Data.Graph
import Data.Tree
import Data.Array (assocs)
import Data.List (sort)

mods :: [(String, [String])]
mods =
  [ ("Main", ["Cli", "Eval"]), ("Cli", ["Util"]), ("Eval", ["Ast", "Prim"])
  , ("Prim", ["Eval", "Util"]), ("Ast", ["Util"]), ("Util", []), ("Bench", ["Eval"]) ]

main :: IO ()
main = do
  let es = [(m, m, ds) | (m, ds) <- mods]
      (g, info, vertex) = graphFromEdges es
      name v = let (n, _, _) = info v in n
      Just mainV = vertex "Main"
  mapM_ (putStrLn . describe) (stronglyConnComp es)
  print (sort . map name $ reachable g mainV)
  print [(name v, d) | (v, d) <- assocs (indegree g)]
  putStr . drawForest . map (fmap name) $ dfs g [mainV]
  print (map name (topSort g))
  let t = unfoldTree (\n -> (n, [d | d <- [2 .. n - 1], n `mod` d == 0])) (12 :: Int)
  print (levels t)
  print (foldTree (\_ xs -> 1 + maximum (0 : xs)) t :: Int)
  where
    describe (AcyclicSCC m) = "compile " ++ m
    describe (CyclicSCC ms) = "cycle! " ++ unwords ms
