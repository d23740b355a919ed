import Data.Ratio
import Data.List (find)

isqrt :: Integer -> Integer
isqrt n = go n where
  go x = let y = (x + n `div` x) `div` 2 in if y >= x then x else go y

sqrtCF :: Integer -> [Integer]
sqrtCF n = map (\(_, _, a) -> a) $ iterate next (0, 1, a0)
  where
    a0 = isqrt n
    next (m, d, a) = let m' = d * a - m
                         d' = (n - m' * m') `div` d
                     in (m', d', (a0 + m') `div` d')

convergents :: [Integer] -> [Rational]
convergents as = drop 2 $ zipWith (%) (1 : 1 : drop 2 hs) (1 : 1 : drop 2 ks)
  where hs = 0 : 1 : zipWith3 (\a x y -> a * y + x) as hs (tail hs)
        ks = 1 : 0 : zipWith3 (\a x y -> a * y + x) as ks (tail ks)

toCF :: Rational -> [Integer]
toCF x = case properFraction x of
  (n, 0) -> [n]
  (n, f) -> n : toCF (recip f)

main = do
  print . take 12 $ sqrtCF 23
  print . take 6 . convergents $ sqrtCF 2
  mapM_ (\n -> print (n, find (\r -> numerator r ^ 2 - n * denominator r ^ 2 == 1) (convergents (sqrtCF n)))) [7, 61, 661]
  print . take 8 . toCF $ toRational pi
  print [approxRational pi e | e <- [0.1, 1e-3, 1e-6]]
  print (fromRational (convergents (repeat 1) !! 40) :: Double)
  print (map round [1 % 2, 3 % 2, -5 % 2], toRational 0.1)
