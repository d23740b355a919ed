{-# LANGUAGE NoImplicitPrelude #-}

-- | Integral and fractional numbers, and ratios. Like "GHC.Enum", it lies below "GHC.Base".
module GHC.Real
  ( Real (..), Integral (..), Fractional (..), RealFrac (..)
  , Ratio (..), Rational, (%), numerator, denominator, reduce, infinity, notANumber
  , fromIntegral, realToFrac, even, odd, (^), (^^), gcd, lcm
  , numericEnumFrom, numericEnumFromThen, numericEnumFromTo, numericEnumFromThenTo
  , divZeroError, overflowError, underflowError, ratioZeroDenominatorError
  ) where

import GHC.Classes
import GHC.Enum
import GHC.Err
import GHC.Num
import GHC.Types
import Thunkbook.Raise
import Thunkbook.Scalar

infixr 8 ^, ^^
infixl 7 /, `quot`, `rem`, `div`, `mod`, %, :%

-- | In lowest terms, with a positive denominator.
data Ratio a = !a :% !a
  deriving (Eq)

type Rational = Ratio Integer

class (Num a, Ord a) => Real a where
  toRational :: a -> Rational

class (Real a, Enum a) => Integral a where
  quot :: a -> a -> a
  rem :: a -> a -> a
  div :: a -> a -> a
  mod :: a -> a -> a
  quotRem :: a -> a -> (a, a)
  divMod :: a -> a -> (a, a)
  toInteger :: a -> Integer

  quot x y = case quotRem x y of (quotient, _) -> quotient
  rem x y = case quotRem x y of (_, remainder) -> remainder
  div x y = case divMod x y of (quotient, _) -> quotient
  mod x y = case divMod x y of (_, remainder) -> remainder
  divMod x y = case quotRem x y of
    (quotient, remainder) ->
      if signum remainder == negate (signum y)
        then (quotient - 1, remainder + y)
        else (quotient, remainder)
  {-# MINIMAL quotRem, toInteger #-}

class Num a => Fractional a where
  (/) :: a -> a -> a
  recip :: a -> a
  fromRational :: Rational -> a

  x / y = x * recip y
  recip x = 1 / x
  {-# MINIMAL fromRational, (recip | (/)) #-}

class (Real a, Fractional a) => RealFrac a where
  properFraction :: Integral b => a -> (b, a)
  truncate :: Integral b => a -> b
  round :: Integral b => a -> b
  ceiling :: Integral b => a -> b
  floor :: Integral b => a -> b

  truncate x = case properFraction x of (whole, _) -> whole
  round x = case properFraction x of
    (whole, part) ->
      let further = if part < 0 then whole - 1 else whole + 1
       in case compare (abs part + abs part) 1 of
            LT -> whole
            EQ -> if even whole then whole else further
            GT -> further
  ceiling x = case properFraction x of (whole, part) -> if part > 0 then whole + 1 else whole
  floor x = case properFraction x of (whole, part) -> if part < 0 then whole - 1 else whole
  {-# MINIMAL properFraction #-}

divZeroError, overflowError, underflowError, ratioZeroDenominatorError :: a
divZeroError = raiseArithmetic "DivideByZero"
overflowError = raiseArithmetic "Overflow"
underflowError = raiseArithmetic "Underflow"
ratioZeroDenominatorError = raiseArithmetic "RatioZeroDenominator"

-- Whole numbers

instance Real Int where
  toRational x = toInteger x :% 1

instance Real Word where
  toRational x = toInteger x :% 1

instance Real Integer where
  toRational x = x :% 1

instance Real Natural where
  toRational x = toInteger x :% 1

-- | Guards a division against a zero divisor.
dividing :: (a -> a -> b) -> a -> a -> b
dividing operation x y = if scalarEqual y (retype (0 :: Int)) then divZeroError else operation x y
{-# INLINE dividing #-}

-- | Also guards against the one quotient that does not fit in an 'Int'.
dividingInt :: (Int -> Int -> Int) -> Int -> Int -> Int
dividingInt operation x y = if y > 0 then operation x y else dividingByNonPositive operation x y
{-# INLINE dividingInt #-}

dividingByNonPositive :: (Int -> Int -> Int) -> Int -> Int -> Int
dividingByNonPositive operation x y =
  if y == -1 && x == minBound then overflowError else dividing operation x y

both :: (a -> a -> a) -> (a -> a -> a) -> a -> a -> (a, a)
both quotient remainder x y = let !q = quotient x y; !r = remainder x y in (q, r)
{-# INLINE both #-}

instance Integral Int where
  quot x y = dividingInt exactQuot x y
  rem !x y = dividing exactRem x y
  div x y = dividingInt exactDiv x y
  mod !x y = dividing exactMod x y
  quotRem x y = if y == -1 then (quot x y, 0) else dividing (both exactQuot exactRem) x y
  divMod x y = if y == -1 then (div x y, 0) else dividing (both exactDiv exactMod) x y
  toInteger = retype
  {-# INLINE quot #-}
  {-# INLINE rem #-}
  {-# INLINE div #-}
  {-# INLINE mod #-}
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}

instance Integral Integer where
  quot x y = dividing exactQuot x y
  rem x y = dividing exactRem x y
  div x y = dividing exactDiv x y
  mod x y = dividing exactMod x y
  quotRem x y = dividing (both exactQuot exactRem) x y
  divMod x y = dividing (both exactDiv exactMod) x y
  toInteger x = x
  {-# INLINE quot #-}
  {-# INLINE rem #-}
  {-# INLINE div #-}
  {-# INLINE mod #-}
  {-# INLINE quotRem #-}
  {-# INLINE divMod #-}

instance Integral Word where
  quot x y = dividing exactQuot x y
  rem x y = dividing exactRem x y
  div = quot
  mod = rem
  quotRem x y = dividing (both exactQuot exactRem) x y
  divMod = quotRem
  toInteger = retype

instance Integral Natural where
  quot x y = dividing exactQuot x y
  rem x y = dividing exactRem x y
  div = quot
  mod = rem
  quotRem x y = dividing (both exactQuot exactRem) x y
  divMod = quotRem
  toInteger = retype

fromIntegral :: (Integral a, Num b) => a -> b
fromIntegral x = fromInteger (toInteger x)
{-# INLINE fromIntegral #-}

realToFrac :: (Real a, Fractional b) => a -> b
realToFrac x = fromRational (toRational x)
{-# INLINE realToFrac #-}

even, odd :: Integral a => a -> Bool
even x = x `rem` 2 == 0
odd x = x `rem` 2 /= 0
{-# INLINE even #-}
{-# INLINE odd #-}

(^) :: (Num a, Integral b) => a -> b -> a
x ^ n = case compare (toInteger n) 0 of
  GT -> positivePower x (toInteger n)
  EQ -> 1
  LT -> errorWithoutStackTrace "Negative exponent"

-- | Squares and multiplies from the exponent's lowest bit, which decides how a 'Double' is rounded.
positivePower :: Num a => a -> Integer -> a
positivePower x 1 = x
positivePower x n =
  if even n then positivePower (x * x) (n `quot` 2) else timesPower (x * x) (n `quot` 2) x

timesPower :: Num a => a -> Integer -> a -> a
timesPower x 1 factor = x * factor
timesPower x n factor =
  if even n
    then timesPower (x * x) (n `quot` 2) factor
    else timesPower (x * x) (n `quot` 2) (x * factor)

(^^) :: (Fractional a, Integral b) => a -> b -> a
x ^^ n = if n < 0 then recip (x ^ negate n) else x ^ n

gcd :: Integral a => a -> a -> a
gcd x y = euclid (abs x) (abs y)

euclid :: Integral a => a -> a -> a
euclid x y = if y == 0 then x else euclid y (x `rem` y)

lcm :: Integral a => a -> a -> a
lcm x y = if y == 0 || x == 0 then 0 else abs (x `quot` gcd x y * y)

-- Ratios

(%) :: Integral a => a -> a -> Ratio a
x % y = reduce (x * signum y) (abs y)

-- | Cancels common factors. The denominator must not be negative.
reduce :: Integral a => a -> a -> Ratio a
reduce x y =
  if y == 0
    then ratioZeroDenominatorError
    else let common = gcd x y in (x `quot` common) :% (y `quot` common)

numerator, denominator :: Ratio a -> a
numerator (x :% _) = x
denominator (_ :% y) = y

infinity, notANumber :: Rational
infinity = 1 :% 0
notANumber = 0 :% 0

instance Integral a => Ord (Ratio a) where
  compare (a :% b) (c :% d) = compare (a * d) (c * b)

instance Integral a => Num (Ratio a) where
  (a :% b) + (c :% d) = reduce (a * d + c * b) (b * d)
  (a :% b) - (c :% d) = reduce (a * d - c * b) (b * d)
  (a :% b) * (c :% d) = reduce (a * c) (b * d)
  negate (a :% b) = negate a :% b
  abs (a :% b) = abs a :% b
  signum (a :% _) = signum a :% 1
  fromInteger n = fromInteger n :% 1

instance Integral a => Fractional (Ratio a) where
  (a :% b) / (c :% d) = (a * d) % (b * c)
  recip (a :% b) = if a == 0 then ratioZeroDenominatorError else (b * signum a) :% abs a
  fromRational (a :% b) = fromInteger a % fromInteger b

instance Integral a => Real (Ratio a) where
  toRational (a :% b) = toInteger a :% toInteger b

instance Integral a => RealFrac (Ratio a) where
  properFraction (a :% b) = case quotRem a b of (whole, rest) -> (fromIntegral whole, rest :% b)

instance Integral a => Enum (Ratio a) where
  succ x = x + 1
  pred x = x - 1
  toEnum n = fromIntegral n :% 1
  fromEnum x = fromInteger (truncate x)
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

-- Fractional ranges. Each element is computed from the first, so rounding errors do not add up.

numericEnumFrom :: Fractional a => a -> [a]
numericEnumFrom first = tabulate (first +) 0

numericEnumFromThen :: Fractional a => a -> a -> [a]
numericEnumFromThen first second = let step = second - first in tabulate (\k -> first + k * step) 0

tabulate :: Num a => (a -> a) -> a -> [a]
tabulate element k = let !x = element k in x : tabulate element (k + 1)

-- | Runs to half a step beyond the limit (Report, section 6.3.4).
numericEnumFromTo :: (Ord a, Fractional a) => a -> a -> [a]
numericEnumFromTo first limit = while (<= limit + 1 / 2) (numericEnumFrom first)

numericEnumFromThenTo :: (Ord a, Fractional a) => a -> a -> a -> [a]
numericEnumFromThenTo first second limit =
  while (if second >= first then (<= end) else (>= end)) (numericEnumFromThen first second)
  where
    end = limit + (second - first) / 2

while :: (a -> Bool) -> [a] -> [a]
while keep (x : xs) | keep x = x : while keep xs
while _ _ = []
