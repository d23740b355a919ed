import Data.Map (Map)
import qualified Data.Map as Map
import Data.Map.Merge.Strict
import qualified Data.Set as Set
import Data.Containers.ListUtils (nubOrdOn)

data Issue = OnlyBank Int | OnlyBooks Int | Differs { bank, books :: Int } deriving Show

statement, ledger :: Map String Int
statement = Map.fromList [("c101", 250), ("c102", -40), ("c104", 75), ("d200", -900)]
ledger = Map.fromList [("c101", 250), ("c102", -45), ("c103", 12), ("d200", -900)]

reconcile :: Map String Int -> Map String Int -> Map String Issue
reconcile = merge (mapMissing (const OnlyBank)) (mapMissing (const OnlyBooks))
  (zipWithMaybeMatched $ \_ a b -> if a == b then Nothing else Just (Differs a b))

main :: IO ()
main = do
  mapM_ print (Map.toList (reconcile statement ledger))
  print (Map.mapAccum (\a v -> (a + v, a + v)) 1000 statement)
  print (Map.splitLookup "c102" ledger)
  print (Map.mapEither (\v -> if v < 0 then Left (-v) else Right v) ledger)
  print (Map.restrictKeys ledger (Map.keysSet statement) == Map.intersection ledger statement)
  print (Map.elemAt 1 ledger, Map.findIndex "d200" ledger, Map.lookupMax ledger, Map.lookupLT "c2" ledger)
  print (Map.insertLookupWithKey (\_ n o -> n + o) "c103" 8 ledger)
  print (Map.compose ledger (Map.fromList [(1, "c101"), (2, "zzz")]))
  Map.alterF (\old -> print old >> return Nothing) "c101" ledger >>= print . Map.keys
  print [Set.toList s | s <- Set.toList (Set.powerSet (Set.fromList (Map.elems ledger))), sum s > 200]
  print (nubOrdOn head (Map.keys ledger), Map.isSubmapOfBy (<=) (Map.take 2 ledger) statement)
