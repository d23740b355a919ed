-- Calls each function of Data.IntMap.Lazy. The callbacks tell their arguments apart.
import Data.IntMap.Lazy qualified as C
import Data.IntSet qualified as IntSet

first, second :: C.IntMap Int
first = C.fromList [(5, 51), (-3, 30), (8, 81), (2, 20), (11, 7), (7, 70)]
second = C.fromList [(2, 21), (5, 52), (9, 5), (11, 8)]

mix1 :: Int -> Int
mix1 x = 3 * x + 1

mix2 :: Int -> Int -> Int
mix2 x y = (2 * x - y) `mod` 1000

mix3 :: Int -> Int -> Int -> Int
mix3 x y z = mix2 (mix2 x y) z

keep1 :: Int -> Maybe Int
keep1 x = if odd x then Just (x + 1) else Nothing

keep2 :: Int -> Int -> Maybe Int
keep2 x y = keep1 (x + 2 * y)

keep3 :: Int -> Int -> Int -> Maybe Int
keep3 x y z = keep2 x (y - z)

check :: Show a => String -> a -> IO ()
check name value = putStrLn (name ++ ": " ++ show value)

main :: IO ()
main = do
  check "(!?)" $ [(C.!?) first key | key <- [-9, 5, 6, 99]]
  check "(\\\\)" $ (C.\\) first second
  check "adjust" $ [C.adjust mix1 key first | key <- [-9, 5, 6, 99]]
  check "adjustWithKey" $ [C.adjustWithKey mix2 key first | key <- [-9, 5, 6, 99]]
  check "alter" $ [C.alter (maybe (Just 1) keep1) key first | key <- [-9, 5, 6, 99]]
  check "alterF" $ [C.alterF (\old -> [Nothing, Just (maybe 1 (+ 1) old)]) key first | key <- [-9, 5, 6, 99]]
  check "assocs" $ C.assocs first
  check "compose" $ C.compose first second
  check "delete" $ [C.delete key first | key <- [-9, 5, 6, 99]]
  check "deleteFindMax" $ C.deleteFindMax first
  check "deleteFindMin" $ C.deleteFindMin first
  check "deleteMax" $ C.deleteMax first
  check "deleteMin" $ C.deleteMin first
  check "difference" $ C.difference first second
  check "differenceWith" $ C.differenceWith keep2 first second
  check "differenceWithKey" $ C.differenceWithKey keep3 first second
  check "disjoint" $ C.disjoint first second
  check "dropWhileAntitone" $ C.dropWhileAntitone (< 7) first
  check "elems" $ C.elems first
  check "filter" $ C.filter even first
  check "filterWithKey" $ C.filterWithKey (<=) first
  check "findMax" $ C.findMax first
  check "findMin" $ C.findMin first
  check "findWithDefault" $ [C.findWithDefault 100 key first | key <- [-9, 5, 6, 99]]
  check "foldMapWithKey" $ C.foldMapWithKey (\x y -> [mix2 x y]) first
  check "foldl" $ C.foldl mix2 100 first
  check "foldl'" $ C.foldl' mix2 100 first
  check "foldlWithKey" $ C.foldlWithKey mix3 100 first
  check "foldlWithKey'" $ C.foldlWithKey' mix3 100 first
  check "foldr" $ C.foldr mix2 100 first
  check "foldr'" $ C.foldr' mix2 100 first
  check "foldrWithKey" $ C.foldrWithKey mix3 100 first
  check "foldrWithKey'" $ C.foldrWithKey' mix3 100 first
  check "fromAscList" $ C.fromAscList [(1, 0), (3, 1), (3, 2), (8, 3)]
  check "fromAscListWith" $ C.fromAscListWith mix2 [(1, 0), (3, 1), (3, 2), (8, 3)]
  check "fromAscListWithKey" $ C.fromAscListWithKey mix3 [(1, 0), (3, 1), (3, 2), (8, 3)]
  check "fromDistinctAscList" $ C.fromDistinctAscList [(1, 0), (3, 1), (4, 2), (8, 3)]
  check "fromList" $ C.fromList [(3, 0), (8, 1), (3, 2), (1, 3)]
  check "fromListWith" $ C.fromListWith mix2 [(3, 0), (8, 1), (3, 2), (1, 3)]
  check "fromListWithKey" $ C.fromListWithKey mix3 [(3, 0), (8, 1), (3, 2), (1, 3)]
  check "fromSet" $ C.fromSet mix1 (IntSet.fromList [2, 5, 6])
  check "insert" $ [C.insert key 100 first | key <- [-9, 5, 6, 99]]
  check "insertLookupWithKey" $ [C.insertLookupWithKey mix3 key 100 first | key <- [-9, 5, 6, 99]]
  check "insertWith" $ [C.insertWith mix2 key 100 first | key <- [-9, 5, 6, 99]]
  check "insertWithKey" $ [C.insertWithKey mix3 key 100 first | key <- [-9, 5, 6, 99]]
  check "intersection" $ C.intersection first second
  check "intersectionWith" $ C.intersectionWith mix2 first second
  check "intersectionWithKey" $ C.intersectionWithKey mix3 first second
  check "isProperSubmapOf" $ C.isProperSubmapOf first second
  check "isProperSubmapOfBy" $ C.isProperSubmapOfBy (<=) first second
  check "isSubmapOf" $ C.isSubmapOf first second
  check "isSubmapOfBy" $ C.isSubmapOfBy (<=) first second
  check "keys" $ C.keys first
  check "keysSet" $ C.keysSet first
  check "lookup" $ [C.lookup key first | key <- [-9, 5, 6, 99]]
  check "lookupGE" $ [C.lookupGE key first | key <- [-9, 5, 6, 99]]
  check "lookupGT" $ [C.lookupGT key first | key <- [-9, 5, 6, 99]]
  check "lookupLE" $ [C.lookupLE key first | key <- [-9, 5, 6, 99]]
  check "lookupLT" $ [C.lookupLT key first | key <- [-9, 5, 6, 99]]
  check "lookupMax" $ C.lookupMax first
  check "lookupMin" $ C.lookupMin first
  check "map" $ C.map mix1 first
  check "mapAccum" $ C.mapAccum (\x y -> (mix2 x y, x)) 100 first
  check "mapAccumRWithKey" $ C.mapAccumRWithKey (\x y z -> (mix3 x y z, x)) 100 first
  check "mapAccumWithKey" $ C.mapAccumWithKey (\x y z -> (mix3 x y z, x)) 100 first
  check "mapEither" $ C.mapEither (\x -> if even x then Left (mix1 x) else Right x) first
  check "mapEitherWithKey" $ C.mapEitherWithKey (\x y -> if even x then Left (mix2 x y) else Right x) first
  check "mapKeys" $ C.mapKeys (`mod` 4) first
  check "mapKeysMonotonic" $ C.mapKeysMonotonic (* 2) first
  check "mapKeysWith" $ C.mapKeysWith mix2 (`mod` 4) first
  check "mapMaybe" $ C.mapMaybe keep1 first
  check "mapMaybeWithKey" $ C.mapMaybeWithKey keep2 first
  check "mapWithKey" $ C.mapWithKey mix2 first
  check "maxView" $ C.maxView first
  check "maxViewWithKey" $ C.maxViewWithKey first
  check "member" $ [C.member key first | key <- [-9, 5, 6, 99]]
  check "mergeWithKey" $ C.mergeWithKey keep3 (C.map negate) (C.map negate) first second
  check "minView" $ C.minView first
  check "minViewWithKey" $ C.minViewWithKey first
  check "notMember" $ [C.notMember key first | key <- [-9, 5, 6, 99]]
  check "null" $ C.null first
  check "partition" $ C.partition even first
  check "partitionWithKey" $ C.partitionWithKey (<=) first
  check "restrictKeys" $ C.restrictKeys first (IntSet.fromList [2, 5, 6])
  check "singleton" $ [C.singleton key 100 | key <- [-9, 5, 6, 99]]
  check "size" $ C.size first
  check "spanAntitone" $ C.spanAntitone (< 7) first
  check "split" $ [C.split key first | key <- [-9, 5, 6, 99]]
  check "splitLookup" $ [C.splitLookup key first | key <- [-9, 5, 6, 99]]
  check "takeWhileAntitone" $ C.takeWhileAntitone (< 7) first
  check "toAscList" $ C.toAscList first
  check "toDescList" $ C.toDescList first
  check "toList" $ C.toList first
  check "traverseMaybeWithKey" $ C.traverseMaybeWithKey (\x y -> ([x], keep2 x y)) first
  check "traverseWithKey" $ C.traverseWithKey (\x y -> ([x], mix2 x y)) first
  check "union" $ C.union first second
  check "unionWith" $ C.unionWith mix2 first second
  check "unionWithKey" $ C.unionWithKey mix3 first second
  check "unions" $ C.unions [first, second]
  check "unionsWith" $ C.unionsWith mix2 [first, second]
  check "update" $ [C.update keep1 key first | key <- [-9, 5, 6, 99]]
  check "updateLookupWithKey" $ [C.updateLookupWithKey keep2 key first | key <- [-9, 5, 6, 99]]
  check "updateMax" $ C.updateMax keep1 first
  check "updateMaxWithKey" $ C.updateMaxWithKey keep2 first
  check "updateMin" $ C.updateMin keep1 first
  check "updateMinWithKey" $ C.updateMinWithKey keep2 first
  check "updateWithKey" $ [C.updateWithKey keep2 key first | key <- [-9, 5, 6, 99]]
  check "withoutKeys" $ C.withoutKeys first (IntSet.fromList [2, 5, 6])
  check "read" $ read (show (Just first)) == Just first
  check "compare" $ (compare first second, first <> second)
