{-# LANGUAGE RankNTypes #-}
import Data.Complex
import Data.Fixed

data Dual a = Dual { primal :: a, tangent :: a } deriving (Show, Eq)

instance Num a => Num (Dual a) where
  Dual a b + Dual c d = Dual (a + c) (b + d)
  Dual a b * Dual c d = Dual (a * c) (a * d + b * c)
  negate (Dual a b) = Dual (-a) (-b)
  abs (Dual a b) = Dual (abs a) (b * signum a)
  signum (Dual a _) = Dual (signum a) 0
  fromInteger n = Dual (fromInteger n) 0

instance Fractional a => Fractional (Dual a) where
  recip (Dual a b) = Dual (recip a) (-b / (a * a))
  fromRational r = Dual (fromRational r) 0

diff :: Num a => (Dual a -> Dual a) -> a -> a
diff f = tangent . f . (`Dual` 1)

newton :: Fractional b => (forall a. Fractional a => a -> a) -> b -> [b]
newton f = iterate (\x -> x - f x / diff f x)

main :: IO ()
main = do
  let p :: Fractional a => a -> a
      p x = x ^ 3 - 2 * x - 5
  print (p (Dual 2 1))
  print (diff (diff p) 3, diff (\x -> x ^^ (-2)) 2)
  print (take 5 (newton p 2) :: [Double])
  print (take 4 (newton p 2) :: [Float])
  print (take 3 (newton p 2) :: [Rational])
  print (take 4 (newton p 2) :: [Micro])
  print (newton p (0 :+ 1) !! 6 :: Complex Double)
  print (7.5 `mod'` 2, 3.14159 :: Centi)
