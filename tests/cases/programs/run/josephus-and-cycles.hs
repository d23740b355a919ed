import Data.Foldable (toList)
import qualified Data.Map as Map
import Data.Sequence (Seq)
import qualified Data.Sequence as Seq

josephus :: Int -> Seq a -> [a]
josephus k = go 0
  where
    go i s
      | Seq.null s = []
      | otherwise = let j = (i + k - 1) `mod` Seq.length s in Seq.index s j : go j (Seq.deleteAt j s)

rotate :: Int -> Seq a -> Seq a
rotate n s = uncurry (flip (<>)) (Seq.splitAt (n `mod` length s) s)

-- spread the biggest bank over the others
redistribute :: Seq Int -> Seq Int
redistribute s = foldr (Seq.adjust' (+ 1) . (`mod` length s)) (Seq.update i 0 s) [i + 1 .. i + m]
  where m = maximum s
        Just i = Seq.findIndexL (== m) s

findCycle :: Ord a => [a] -> (Int, Int)
findCycle xs = head [(j, i - j) | (i, x, seen) <- zip3 [0 ..] xs maps, Just j <- [Map.lookup x seen]]
  where maps = scanl (\m (i, x) -> Map.insert x i m) Map.empty (zip [0 ..] xs)

main :: IO ()
main = do
  print (josephus 3 (Seq.fromList [1 .. 10]))
  print (last (josephus 7 (Seq.fromFunction 5000 succ)))
  print (rotate (-2) (Seq.fromList "abcdef"))
  print (findCycle (iterate redistribute (Seq.fromList [0, 2, 7, 0, 11, 3])))
  let s = Seq.iterateN 7 (\v -> v * 5 `mod` 13) 2
  print (Seq.sortOn negate s, Seq.scanl (+) 0 s)
  print (toList <$> Seq.chunksOf 3 (Seq.mapWithIndex (*) s))
  print (Seq.zipWith (,) (Seq.reverse s) (Seq.replicate 2 'x'), Seq.spanl even s)
