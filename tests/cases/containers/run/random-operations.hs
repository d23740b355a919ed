-- Long runs of operations keep a map balanced, and a sequence equal to a list.
import Data.Foldable (toList)
import Data.List (foldl')
import Data.Map qualified as Map
import Data.Sequence (Seq (..), (<|), (><), (|>))
import Data.Sequence qualified as Seq

numbers :: [Int]
numbers = map (`div` 7) (iterate (\x -> x * 75 `mod` 65537) 1)

stepMap :: Map.Map Int Int -> Int -> Map.Map Int Int
stepMap tree n = case n `mod` 11 of
  0 -> Map.delete key tree
  1 -> Map.alter (maybe (Just n) (const Nothing)) key tree
  2 -> Map.union (Map.fromList [(k, n) | k <- [key .. key + n `mod` 40]]) tree
  3 -> Map.difference tree (Map.fromList [(k, ()) | k <- [key, key + 2 .. key + 50]])
  4 -> let (below, above) = Map.split key tree in Map.union above below
  5 -> Map.deleteMin (Map.deleteMax tree)
  6 -> Map.filterWithKey (\k _ -> k < key || k > key + 20) tree
  7 -> Map.drop 2 tree
  _ -> Map.insertWith (+) key n tree
  where
    key = n `mod` 500

stepSeq :: (Seq Int, [Int]) -> Int -> (Seq Int, [Int])
stepSeq (items, list) n = case n `mod` 11 of
  0 -> (n <| items, n : list)
  1 -> (items |> n, list ++ [n])
  2 | _ :<| rest <- items -> (rest, drop 1 list)
  3 | rest :|> _ <- items -> (rest, init list)
  4 -> (Seq.drop at items >< Seq.take at items, after ++ before)
  5 -> (Seq.insertAt at n items, before ++ n : after)
  6 -> (Seq.deleteAt at items, before ++ drop 1 after)
  7 -> (Seq.update at n items, before ++ map (const n) (take 1 after) ++ drop 1 after)
  8 -> (Seq.reverse items, reverse list)
  _ -> (items >< Seq.replicate (n `mod` 13) n, list ++ replicate (n `mod` 13) n)
  where
    at = n `mod` (length list + 1)
    (before, after) = splitAt at list

agree :: (Seq Int, [Int]) -> Bool
agree (items, list) = toList items == list && length items == length list

main :: IO ()
main = do
  let maps = scanl stepMap Map.empty (take 600 numbers)
  print (all Map.valid maps, Map.size (last maps), sum (last maps))
  print (and [Map.valid (Map.fromList (zip [1 .. n] numbers)) | n <- [0 .. 70 :: Int]])
  let sequences = scanl stepSeq (Seq.empty, []) (take 600 numbers)
      (items, list) = last sequences
  print (all agree sequences, length items, foldl' (\hash x -> (hash * 31 + x) `mod` 9973) 0 items)
  print (map (Seq.index items) [0 .. length items - 1] == list)
  print (Seq.index (Seq.update 123456789 'b' (Seq.replicate 1000000000 'a')) 123456789)
