-- Calls each function of Data.Sequence. The callbacks tell their arguments apart.
import Data.Sequence qualified as C

first, second :: C.Seq Int
first = C.fromList [2, 5, -3, 8, 5, 2, 11, 7, 6, 4]
second = C.fromList [2, 5, 9, 11]

mix1 :: Int -> Int
mix1 x = 3 * x + 1

mix2 :: Int -> Int -> Int
mix2 x y = (2 * x - y) `mod` 1000

mix3 :: Int -> Int -> Int -> Int
mix3 x y z = mix2 (mix2 x y) z

mix4 :: Int -> Int -> Int -> Int -> Int
mix4 x y z w = mix2 (mix3 x y z) w

check :: Show a => String -> a -> IO ()
check name value = putStrLn (name ++ ": " ++ show value)

main :: IO ()
main = do
  check "(!?)" $ [(C.!?) first position | position <- [-1, 0, 4, 9, 10, 25]]
  check "(<|)" $ [(C.<|) key first | key <- [-9, 5, 6, 99]]
  check "(><)" $ (C.><) first second
  check "adjust" $ [C.adjust mix1 position first | position <- [-1, 0, 4, 9, 10, 25]]
  check "adjust'" $ [C.adjust' mix1 position first | position <- [-1, 0, 4, 9, 10, 25]]
  check "breakl" $ C.breakl even first
  check "breakr" $ C.breakr even first
  check "chunksOf" $ C.chunksOf 3 first
  check "cycleTaking" $ [C.cycleTaking position first | position <- [-1, 0, 4, 9, 10, 25]]
  check "deleteAt" $ [C.deleteAt position first | position <- [-1, 0, 4, 9, 10, 25]]
  check "drop" $ [C.drop position first | position <- [-1, 0, 4, 9, 10, 25]]
  check "dropWhileL" $ C.dropWhileL even first
  check "dropWhileR" $ C.dropWhileR even first
  check "elemIndexL" $ [C.elemIndexL key first | key <- [-9, 5, 6, 99]]
  check "elemIndexR" $ [C.elemIndexR key first | key <- [-9, 5, 6, 99]]
  check "elemIndicesL" $ [C.elemIndicesL key first | key <- [-9, 5, 6, 99]]
  check "elemIndicesR" $ [C.elemIndicesR key first | key <- [-9, 5, 6, 99]]
  check "filter" $ C.filter even first
  check "findIndexL" $ C.findIndexL even first
  check "findIndexR" $ C.findIndexR even first
  check "findIndicesL" $ C.findIndicesL even first
  check "findIndicesR" $ C.findIndicesR even first
  check "foldMapWithIndex" $ C.foldMapWithIndex (\x y -> [mix2 x y]) first
  check "foldlWithIndex" $ [C.foldlWithIndex mix3 key first | key <- [-9, 5, 6, 99]]
  check "foldrWithIndex" $ [C.foldrWithIndex mix3 key first | key <- [-9, 5, 6, 99]]
  check "fromFunction" $ C.fromFunction 3 mix1
  check "fromList" $ C.fromList [3, 8, 3, 1]
  check "index" $ C.index first 3
  check "inits" $ C.inits first
  check "insertAt" $ [C.insertAt position 42 first | position <- [-1, 0, 4, 9, 10, 25]]
  check "intersperse" $ [C.intersperse key first | key <- [-9, 5, 6, 99]]
  check "iterateN" $ [C.iterateN 3 mix1 key | key <- [-9, 5, 6, 99]]
  check "length" $ C.length first
  check "lookup" $ [C.lookup position first | position <- [-1, 0, 4, 9, 10, 25]]
  check "mapWithIndex" $ C.mapWithIndex mix2 first
  check "null" $ C.null first
  check "partition" $ C.partition even first
  check "replicate" $ [C.replicate 3 key | key <- [-9, 5, 6, 99]]
  check "replicateA" $ C.replicateA 3 "ab"
  check "replicateM" $ C.replicateM 3 "ab"
  check "reverse" $ C.reverse first
  check "scanl" $ [C.scanl mix2 key first | key <- [-9, 5, 6, 99]]
  check "scanl1" $ C.scanl1 mix2 first
  check "scanr" $ [C.scanr mix2 key first | key <- [-9, 5, 6, 99]]
  check "scanr1" $ C.scanr1 mix2 first
  check "singleton" $ [C.singleton key | key <- [-9, 5, 6, 99]]
  check "sort" $ C.sort first
  check "sortBy" $ C.sortBy (\x y -> compare (x `mod` 3) (y `mod` 3)) first
  check "sortOn" $ C.sortOn mix1 first
  check "spanl" $ C.spanl even first
  check "spanr" $ C.spanr even first
  check "splitAt" $ [C.splitAt position first | position <- [-1, 0, 4, 9, 10, 25]]
  check "tails" $ C.tails first
  check "take" $ [C.take position first | position <- [-1, 0, 4, 9, 10, 25]]
  check "takeWhileL" $ C.takeWhileL even first
  check "takeWhileR" $ C.takeWhileR even first
  check "traverseWithIndex" $ C.traverseWithIndex (\x y -> ([x], mix2 x y)) first
  check "unfoldl" $ [C.unfoldl (\x -> if x > 9 then Nothing else Just (x + 1, x + 2)) key | key <- [-9, 5, 6, 99]]
  check "unfoldr" $ [C.unfoldr (\x -> if x > 9 then Nothing else Just (x + 1, x + 2)) key | key <- [-9, 5, 6, 99]]
  check "unstableSort" $ C.unstableSort first
  check "unstableSortBy" $ C.unstableSortBy (flip compare) first
  check "unstableSortOn" $ C.unstableSortOn mix1 first
  check "unzipWith" $ C.unzipWith (\x -> (mix1 x, x)) first
  check "update" $ [C.update position 42 first | position <- [-1, 0, 4, 9, 10, 25]]
  check "viewl" $ C.viewl first
  check "viewr" $ C.viewr first
  check "zip" $ C.zip first second
  check "zip3" $ C.zip3 first second first
  check "zip4" $ C.zip4 first second first second
  check "zipWith" $ C.zipWith mix2 first second
  check "zipWith3" $ C.zipWith3 mix3 first second first
  check "zipWith4" $ C.zipWith4 mix4 first second first second
  check "(|>)" $ [(C.|>) first key | key <- [-9, 5, 6, 99]]
  check "read" $ read (show (Just first)) == Just first
  check "compare" $ (compare first second, first <> second)
