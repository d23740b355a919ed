{-# LANGUAGE DataKinds #-}
import GHC.TypeLits hiding (Mod)
import Data.Proxy
import Data.Ratio
import Data.Array

newtype Mod (m :: Nat) = Mod Integer deriving (Eq, Ord)

instance KnownNat m => Show (Mod m) where
  showsPrec d x@(Mod a) = showParen (d > 7) $ shows a . showString " mod " . shows (natVal x)

instance KnownNat m => Num (Mod m) where
  fromInteger a = Mod (a `mod` natVal (Proxy :: Proxy m))
  Mod a + Mod b = fromInteger (a + b)
  Mod a * Mod b = fromInteger (a * b)
  negate (Mod a) = fromInteger (negate a)
  abs = id
  signum = const 1

instance KnownNat m => Fractional (Mod m) where
  recip x = x ^ (natVal x - 2)
  fromRational r = fromInteger (numerator r) / fromInteger (denominator r)

type Big = Mod 1000000007

facts :: Array Int Big
facts = listArray (0, 2000) (scanl (*) 1 (map fromInteger [1 ..]))

choose :: Int -> Int -> Big
n `choose` k = facts ! n / (facts ! k * facts ! (n - k))

order :: Integer -> Integer -> Maybe Int
order m g = do
  SomeNat (_ :: Proxy n) <- someNatVal m
  let x = fromInteger g :: Mod n
  pure (1 + length (takeWhile (/= 1) (iterate (* x) x)))

main :: IO ()
main = do
  print (2000 `choose` 1000)
  print (Just (0.5 :: Mod 13), -3 :: Mod 7)
  print (2 ^ (10 ^ 18) :: Big)
  print [order m 2 | m <- [7, 11, 101, -5]]
  print (sameNat (Proxy @3) (Proxy @(1 + 2)), cmpNat (Proxy @2) (Proxy @5))
