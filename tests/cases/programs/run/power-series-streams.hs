import Data.Ratio

default (Integer, Rational, Double)

infixr 5 :+:
data PS a = a :+: PS a

coeffs n (a :+: r) = if n == (0 :: Int) then [] else a : coeffs (n - 1) r

instance Num a => Num (PS a) where
  (f :+: fs) + (g :+: gs) = f + g :+: fs + gs
  (f :+: fs) * gg@(g :+: gs) = f * g :+: scale f gs + fs * gg
  negate = scale (-1)
  fromInteger n = fromInteger n :+: zeros where zeros = 0 :+: zeros
  abs = undefined
  signum = undefined

instance Fractional a => Fractional (PS a) where
  (f :+: fs) / gg@(g :+: gs) = let q = f / g in q :+: (fs - scale q gs) / gg
  fromRational r = fromRational r :+: 0

scale c (f :+: fs) = c * f :+: scale c fs

integral fs = 0 :+: go 1 fs where go n (g :+: gs) = g / n :+: go (n + 1) gs

x :: Num a => PS a
x = 0 :+: 1

expx, sinx, cosx :: PS Rational
expx = 1 + integral expx
sinx = integral cosx
cosx = 1 - integral sinx

catalan = 1 :+: catalan ^ 2

main = do
  print (coeffs 6 expx)
  print (coeffs 8 (sinx / cosx))
  print (all (== 0) (coeffs 12 (sinx ^ 2 + cosx ^ 2 - 1)))
  print (coeffs 14 catalan)
  print (map numerator (coeffs 12 (1 / (1 - x - x ^ 2))))
  print (last (coeffs 31 (1 / product [1 - x ^ k | k <- [1, 2, 5, 10]])))
  print (1 / 3 + 0.25, sqrt 2)
