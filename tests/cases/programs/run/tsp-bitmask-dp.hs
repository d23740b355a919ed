import Data.Array
import Data.Bits
import Data.List (minimumBy, permutations)
import Data.Ord (comparing)
import Text.Printf

pts :: [(Double, Double)]
pts = [(0, 0), (4, 1), (7, 5), (2, 8), (-3, 6), (5, -4), (1, 3)]

n = length pts

dist = array ((0, 0), (n - 1, n - 1)) [((i, j), hyp a b) | (i, a) <- ix, (j, b) <- ix]
  where ix = zip [0 ..] pts
        hyp (a, b) (c, d) = sqrt $ (a - c) ** 2 + (b - d) ** 2

heldKarp :: (Double, [Int])
heldKarp = dp ! (1, 0)
  where
    full = bit n - 1 :: Int
    dp = listArray ((0, 0), (full, n - 1)) [f m v | m <- [0 .. full], v <- [0 .. n - 1]]
    f m v
      | m == full = (dist ! (v, 0), [v])
      | otherwise = minimum [ (dist ! (v, u) + c, v : p)
                            | u <- [0 .. n - 1], not (testBit m u), let (c, p) = dp ! (setBit m u, u) ]

tour :: [Int] -> Double
tour p = sum . map (dist !) $ zip p (tail p ++ [head p])

submasks :: Int -> [Int]
submasks m = takeWhile (> 0) (iterate (\s -> (s - 1) .&. m) m)

main = do
  printf "%.9f\n" (fst heldKarp)
  print (snd heldKarp)
  printf "%.9f\n" . tour . minimumBy (comparing tour) . map (0 :) $ permutations [1 .. n - 1]
  print (submasks 22)
  print [i `xor` (i `shiftR` 1) | i <- [0 .. 7 :: Int]]
  print [finiteBitSize v - 1 - countLeadingZeros v | v <- [1, 1000, 10 ^ 18 :: Int]]
