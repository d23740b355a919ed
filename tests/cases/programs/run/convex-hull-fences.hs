import Data.List (sort, foldl', nub)
import Data.Complex
import Text.Printf

data Pt = Pt { px, py :: !Int } deriving (Eq, Ord)
instance Show Pt where showsPrec _ (Pt x y) = shows (x, y)

data Turn = LeftTurn | Straight | RightTurn deriving (Eq, Show, Enum)

turn :: Pt -> Pt -> Pt -> Turn
turn (Pt ax ay) (Pt bx by) (Pt cx cy) =
  toEnum $ 1 - signum ((bx - ax) * (cy - ay) - (by - ay) * (cx - ax))

hull :: [Pt] -> [Pt]
hull = (++) <$> half <*> half . reverse <<< sort . nub
  where
    half = reverse . tail . foldl' (flip push) []
    push p (b : r@(a : _)) | turn a b p /= LeftTurn = push p r
    push p r = p : r
    infixr 1 <<<
    f <<< g = f . g

edges ps = zip ps (tail (cycle ps))

main :: IO ()
main = do
  let trees = [Pt (i * i `mod` 17 - 8) (i * 5 `mod` 13 - 6) | i <- [1 .. 30]]
      h = hull trees
      twiceArea = sum [px a * py b - px b * py a | (a, b) <- edges h]
      boundary = sum [gcd (px a - px b) (py a - py b) | (a, b) <- edges h]
      z (Pt x y) = fromIntegral x :+ fromIntegral y :: Complex Double
  print h
  print (zipWith3 turn trees (drop 1 trees) (take 4 (drop 2 trees)))
  printf "area %.1f, inside %d\n" (fromIntegral twiceArea / 2 :: Float) ((twiceArea - boundary + 2) `div` 2)
  printf "fence %.3f\n" (sum [magnitude (z b - z a) | (a, b) <- edges h])
  print [round (phase (z b - z a) * 180 / pi) | (a, b) <- edges h]
  print (conjugate (z (head h)) * (0 :+ 1), sqrt (z (Pt (-4) 0)))
