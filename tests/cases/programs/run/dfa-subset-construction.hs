import Data.Set (Set)
import qualified Data.Set as Set
import Data.Map (Map, (!))
import qualified Data.Map as Map

data NFA s = NFA { start :: s, moves :: [(s, Maybe Char, s)], finals :: [s] }

fixpoint :: Eq a => (a -> a) -> a -> a
fixpoint f = until =<< ((==) =<<) $ f

closure :: Ord s => NFA s -> Set s -> Set s
closure n = fixpoint (\ss -> ss <> targets n Nothing ss)

targets :: Ord s => NFA s -> Maybe Char -> Set s -> Set s
targets n c ss = Set.fromList [t | (s, c', t) <- moves n, c == c', s `Set.member` ss]

determinise :: Ord s => NFA s -> Map (Set s) (Map Char (Set s))
determinise n = explore Map.empty [closure n (Set.singleton (start n))]
  where
    explore done [] = done
    explore done (q : qs)
      | q `Map.member` done = explore done qs
      | otherwise = let row = Map.fromSet (\c -> closure n (targets n (Just c) q)) (Set.fromList "01")
                    in explore (Map.insert q row done) (qs ++ Map.elems row)

main :: IO ()
main = do
  let nfa = NFA 'p' [('p', Just '0', 'p'), ('p', Just '1', 'p'), ('p', Just '1', 'q'), ('q', Nothing, 'r'),
                     ('q', Just '0', 'r'), ('r', Just '1', 's')] "s"
      dfa = determinise nfa
      accepting = not . Set.disjoint (Set.fromList (finals nfa))
      accepts = accepting . foldl (\q c -> dfa ! q ! c) (Set.singleton 'p')
  mapM_ (\(q, row) -> print (Set.toList q, accepting q, (`Map.findIndex` dfa) <$> row)) (Map.toList dfa)
  print (filter accepts (mapM (const "01") [1 .. 4]))
  print (Set.cartesianProduct (Set.fromList "ab") (Set.fromList [False, True]))
