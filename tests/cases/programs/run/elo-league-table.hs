import Data.List
import qualified Data.Map as M
import Data.Ord
import Text.Printf

data Row = Row { won, drawn, lost, for, against :: Int }

instance Semigroup Row where
  Row a b c d e <> Row a' b' c' d' e' = Row (a + a') (b + b') (c + c') (d + d') (e + e')

points r = 3 * won r + drawn r

result :: Int -> Int -> Row
result f a = case compare f a of
  GT -> Row 1 0 0 f a
  EQ -> Row 0 1 0 f a
  LT -> Row 0 0 1 f a

parseMatch :: String -> [(String, Int, Int, String)]
parseMatch l = [ (h, x, y, a) | [h, s, a] <- [words l], (x, '-' : t) <- reads s, (y, "") <- reads t ]

elo :: M.Map String Double -> (String, Int, Int, String) -> M.Map String Double
elo m (h, x, y, a) = M.insert h (rh + d) . M.insert a (ra - d) $ m
  where [rh, ra] = map (\t -> M.findWithDefault 1500 t m) [h, a]
        d = 32 * ((fromIntegral (signum (x - y)) + 1) / 2 - recip (1 + 10 ** ((ra - rh) / 400)))

main = do
  ms <- concatMap parseMatch . lines <$> getContents
  let rows = M.fromListWith (<>) (concat [[(h, result x y), (a, result y x)] | (h, x, y, a) <- ms])
      ratings = foldl elo M.empty ms
      order = mconcat [flip (comparing (points . snd)), comparing (\(_, r) -> against r - for r), comparing fst]
  printf "%2s %-*s %2s %2s %2s %4s %3s %6s\n" "#" (10 :: Int) "Team" "W" "D" "L" "GD" "Pts" "Elo"
  sequence_ [ printf "%2d %-10.8s %2d %2d %2d %+4d %3d %6.1f\n" i t (won r) (drawn r) (lost r) (for r - against r) (points r) (ratings M.! t)
            | (i, (t, r)) <- zip [1 :: Int ..] (sortBy order (M.toList rows)) ]
