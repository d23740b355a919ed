-- Calls each function of Data.Set. The callbacks tell their arguments apart.
import Data.Set qualified as C

first, second :: C.Set Int
first = C.fromList [5, -3, 8, 2, 11, 7]
second = C.fromList [2, 5, 9, 11]

mix1 :: Int -> Int
mix1 x = 3 * x + 1

mix2 :: Int -> Int -> Int
mix2 x y = (2 * x - y) `mod` 1000

mix3 :: Int -> Int -> Int -> Int
mix3 x y z = mix2 (mix2 x y) z

check :: Show a => String -> a -> IO ()
check name value = putStrLn (name ++ ": " ++ show value)

main :: IO ()
main = do
  check "(\\\\)" $ (C.\\) first second
  check "alterF" $ [C.alterF (\old -> [old, not old]) key first | key <- [-9, 5, 6, 99]]
  check "cartesianProduct" $ C.cartesianProduct first second
  check "delete" $ [C.delete key first | key <- [-9, 5, 6, 99]]
  check "deleteAt" $ C.deleteAt 3 first
  check "deleteFindMax" $ C.deleteFindMax first
  check "deleteFindMin" $ C.deleteFindMin first
  check "deleteMax" $ C.deleteMax first
  check "deleteMin" $ C.deleteMin first
  check "difference" $ C.difference first second
  check "disjoint" $ C.disjoint first second
  check "disjointUnion" $ C.disjointUnion first second
  check "drop" $ C.drop 3 first
  check "dropWhileAntitone" $ C.dropWhileAntitone (< 7) first
  check "elemAt" $ C.elemAt 3 first
  check "elems" $ C.elems first
  check "filter" $ C.filter even first
  check "findIndex" $ C.findIndex 5 first
  check "findMax" $ C.findMax first
  check "findMin" $ C.findMin first
  check "fold" $ [C.fold mix2 key first | key <- [-9, 5, 6, 99]]
  check "foldl" $ [C.foldl mix2 key first | key <- [-9, 5, 6, 99]]
  check "foldl'" $ [C.foldl' mix2 key first | key <- [-9, 5, 6, 99]]
  check "foldr" $ [C.foldr mix2 key first | key <- [-9, 5, 6, 99]]
  check "foldr'" $ [C.foldr' mix2 key first | key <- [-9, 5, 6, 99]]
  check "fromAscList" $ C.fromAscList [1, 3, 3, 8]
  check "fromDescList" $ C.fromDescList [8, 3, 3, 1]
  check "fromDistinctAscList" $ C.fromDistinctAscList [1, 3, 4, 8]
  check "fromDistinctDescList" $ C.fromDistinctDescList [8, 4, 3, 1]
  check "fromList" $ C.fromList [3, 8, 3, 1]
  check "insert" $ [C.insert key first | key <- [-9, 5, 6, 99]]
  check "intersection" $ C.intersection first second
  check "isProperSubsetOf" $ C.isProperSubsetOf first second
  check "isSubsetOf" $ C.isSubsetOf first second
  check "lookupGE" $ [C.lookupGE key first | key <- [-9, 5, 6, 99]]
  check "lookupGT" $ [C.lookupGT key first | key <- [-9, 5, 6, 99]]
  check "lookupIndex" $ [C.lookupIndex key first | key <- [-9, 5, 6, 99]]
  check "lookupLE" $ [C.lookupLE key first | key <- [-9, 5, 6, 99]]
  check "lookupLT" $ [C.lookupLT key first | key <- [-9, 5, 6, 99]]
  check "lookupMax" $ C.lookupMax first
  check "lookupMin" $ C.lookupMin first
  check "map" $ C.map mix1 first
  check "mapMonotonic" $ C.mapMonotonic (* 2) first
  check "maxView" $ C.maxView first
  check "member" $ [C.member key first | key <- [-9, 5, 6, 99]]
  check "minView" $ C.minView first
  check "notMember" $ [C.notMember key first | key <- [-9, 5, 6, 99]]
  check "null" $ C.null first
  check "partition" $ C.partition even first
  check "powerSet" $ C.powerSet first
  check "singleton" $ [C.singleton key | key <- [-9, 5, 6, 99]]
  check "size" $ C.size first
  check "spanAntitone" $ C.spanAntitone (< 7) first
  check "split" $ [C.split key first | key <- [-9, 5, 6, 99]]
  check "splitAt" $ C.splitAt 3 first
  check "splitMember" $ [C.splitMember key first | key <- [-9, 5, 6, 99]]
  check "take" $ C.take 3 first
  check "takeWhileAntitone" $ C.takeWhileAntitone (< 7) first
  check "toAscList" $ C.toAscList first
  check "toDescList" $ C.toDescList first
  check "toList" $ C.toList first
  check "union" $ C.union first second
  check "unions" $ C.unions [first, second]
  check "read" $ read (show (Just first)) == Just first
  check "compare" $ (compare first second, first <> second)
