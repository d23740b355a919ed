{-# LANGUAGE TupleSections #-}
-- porting my itertools / collections snippets
import Data.Char
import Data.Function (on, (&))
import Data.List
import Data.List.Split (chunksOf, divvy, splitOneOf, splitWhen)
import qualified Data.Map.Strict as M
import Data.Ord

-- collections.Counter
counter :: Ord a => [a] -> M.Map a Int
counter = M.fromListWith (+) . map (,1)

mostCommon n c = c & M.toList & sortBy (comparing (Down . snd) <> comparing fst) & take n

-- xs[a:b:step]
slice a b step = map head . chunksOf step . take (b - a) . drop a

enumerate = zip [0 ..]

combinations 0 _ = [[]]
combinations k xs = [y : r | y : ys <- tails xs, r <- combinations (k - 1) ys]

title = unwords . map (\(c : cs) -> toUpper c : map toLower cs) . words

main = do
  let text = "the cat; the hat, THE bat and a cat's mat. A hat!"
      ws = filter (not . null) . splitOneOf " ;,.!" $ map toLower text
  print (mostCommon 4 (counter ws))
  print (M.differenceWith (\a b -> if a > b then Just (a - b) else Nothing) (counter "mississippi") (counter "missouri"))
  print (slice 2 15 3 [0 .. 20])
  print (enumerate (take 3 ws))
  print (combinations 2 "ABCD")
  print (permutations [1, 2, 3])
  print (sequence ["ab", "xy"])
  print (divvy 3 1 [1 .. 6], splitWhen (< 0) [1, 2, -1, 3, -1, -1])
  print [(length (head g), g) | g <- groupBy ((==) `on` length) (sortOn length (nub ws))]
  print (scanl1 max [3, 1, 4, 1, 5, 9, 2])
  putStrLn (title text)
