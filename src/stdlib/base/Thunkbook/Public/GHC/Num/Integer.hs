-- | Whole numbers of any size: the functions that no class offers, and conversions.
module Thunkbook.Public.GHC.Num.Integer (Integer, module Thunkbook.Public.GHC.Num.Integer) where

import GHC.Num (Natural)

-- | Rounds down, and gives 0 for a number that is not positive.
integerLogBase :: Integer -> Integer -> Word
integerLogBase base x
  | base <= 1 = errorWithoutStackTrace "integerLogBase: the base must be above 1"
  | x < base = 0
  | otherwise = if x < base ^ (doubled + 1) then doubled else doubled + 1
  where
    doubled = 2 * integerLogBase (base * base) x

-- | The greatest common divisor of @a@ and @b@, and the @x@ and @y@ that make it @a * x + b * y@.
integerGcde :: Integer -> Integer -> (Integer, Integer, Integer)
integerGcde a b = go (abs a, signum a, 0) (abs b, 0, signum b)
  where
    go done (0, _, _) = done
    go (r, x, y) next@(r', x', y') = let q = r `quot` r' in go next (r - q * r', x - q * x', y - q * y')

integerLog2 :: Integer -> Word
integerLog2 = integerLogBase 2

integerGcd, integerLcm :: Integer -> Integer -> Integer
integerGcd = gcd
integerLcm = lcm

integerSqr :: Integer -> Integer
integerSqr x = x * x

integerToWord :: Integer -> Word
integerToWord = fromIntegral

integerFromWord :: Word -> Integer
integerFromWord = fromIntegral

integerToInt :: Integer -> Int
integerToInt = fromInteger

integerFromInt :: Int -> Integer
integerFromInt = toInteger

integerFromNatural :: Natural -> Integer
integerFromNatural = toInteger

integerToNatural, integerToNaturalClamp, integerToNaturalThrow :: Integer -> Natural
integerToNatural = fromInteger . abs
integerToNaturalClamp = fromInteger . max 0
integerToNaturalThrow = fromInteger
