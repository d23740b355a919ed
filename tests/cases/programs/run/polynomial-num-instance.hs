import Data.List (dropWhileEnd, intercalate)
import Data.Ratio

newtype Poly a = P [a]

norm :: (Eq a, Num a) => Poly a -> [a]
norm (P cs) = dropWhileEnd (== 0) cs

instance (Eq a, Num a) => Eq (Poly a) where p == q = norm p == norm q

instance (Eq a, Num a, Show a) => Show (Poly a) where
  show p = case [term c e | (c, e) <- zip (norm p) [0 :: Int ..], c /= 0] of
      [] -> "0"
      ts -> intercalate " + " (reverse ts)
    where term c 0 = show c
          term c e = (if c == 1 then "" else showsPrec 8 c "") ++ 'x' : (if e == 1 then "" else '^' : show e)

instance Num a => Num (Poly a) where
  P (a:as) + P (b:bs) = let P r = P as + P bs in P (a + b : r)
  P [] + q = q
  p + _ = p
  P as * P bs = sum [P (replicate i 0 ++ map (a *) bs) | (i, a) <- zip [0 ..] as]
  negate (P as) = P (map negate as)
  fromInteger n = P [fromInteger n]

x :: Num a => Poly a
x = P [0, 1]

at :: Num a => Poly a -> a -> a
P cs `at` v = foldr (\c acc -> c + v * acc) 0 cs

integrate (P cs) = P (0 : zipWith (/) cs (map fromInteger [1 ..]))

main = do
  print ((x + 1) ^ 6)
  print ((x - 2) * (x + 2) == x ^ 2 - 4)
  let chebyshev = 1 : x : zipWith (\a b -> 2 * x * b - a) chebyshev (tail chebyshev)
  mapM_ print (take 6 chebyshev)
  print (integrate (x ^ 2 - 3 * x + 1 :: Poly Rational))
  print ((x ^ 2 + 1) `at` (2 % 3), (x ^ 3 - x) `at` 1.5)
  print ((x ^ 2 + 1) `at` (x - 1))
