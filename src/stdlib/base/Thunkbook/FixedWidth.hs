-- | The instances that all whole numbers of a fixed width share, to be derived via 'Wrapping'.
module Thunkbook.FixedWidth (FixedWidth (..), Wrapping (..), exact, multiplyLow32) where

import GHC.Ix
import GHC.Read (Read (..))
import GHC.Real (overflowError)
import Thunkbook.EnumErrors
import Thunkbook.Scalar

-- | A type whose values are represented as the 'Integer' of the same value is.
class Bounded a => FixedWidth a where
  -- | The argument of these two is not used.
  typeName :: a -> String
  width :: a -> Int

  -- | Keeps the low bits.
  narrow :: Integer -> a

  times :: a -> a -> a
  times x y = narrow (exact x * exact y)

exact :: FixedWidth a => a -> Integer
exact = retype
{-# INLINE exact #-}

-- | The product of two 32-bit numbers is often too large for the host's numbers, but its low bits are not.
foreign import prim "multiplyLow32" multiplyLow32 :: a -> a -> Integer

instance FixedWidth Int where
  typeName _ = "Int"
  width _ = 64
  narrow = fromInteger

instance FixedWidth Word where
  typeName _ = "Word"
  width _ = 64
  narrow = fromInteger

newtype Wrapping a = Wrapping a
  deriving (Bounded, FixedWidth)

instance Eq (Wrapping a) where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord (Wrapping a) where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance FixedWidth a => Show (Wrapping a) where
  showsPrec precedence x = showsPrec precedence (exact x)

instance FixedWidth a => Read (Wrapping a) where
  readPrec = fmap narrow readPrec

instance FixedWidth a => Num (Wrapping a) where
  x + y = narrow (exact x + exact y)
  x - y = narrow (exact x - exact y)
  (*) = times
  negate x = narrow (negate (exact x))
  abs x = narrow (abs (exact x))
  signum = exactSignum
  fromInteger = narrow
  {-# INLINE (+) #-}
  {-# INLINE (-) #-}

instance FixedWidth a => Real (Wrapping a) where
  toRational = toRational . exact

instance FixedWidth a => Enum (Wrapping a) where
  succ x = if x == maxBound then pastMaxBound (typeName x) else x + 1
  pred x = if x == minBound then pastMinBound (typeName x) else x - 1
  toEnum tag
    | exact x == toInteger tag = x
    | otherwise = tagOutOfBounds (typeName x) tag (exact (minBound :: a)) (exact (maxBound :: a))
    where
      x = fromIntegral tag :: Wrapping a
  fromEnum x
    | exact x <= toInteger (maxBound :: Int) = retype x
    | otherwise = valueOutOfBounds (typeName x) (exact x)
  enumFrom x = countFromTo x maxBound
  enumFromThen x y = countFromThenTo x y (if y >= x then maxBound else minBound)
  enumFromTo = countFromTo
  enumFromThenTo = countFromThenTo

instance FixedWidth a => Integral (Wrapping a) where
  quot x y = quotient (exact x `quot` exact y)
  rem x y = retype (exact x `rem` exact y)
  div x y = quotient (exact x `div` exact y)
  mod x y = retype (exact x `mod` exact y)
  quotRem x y = let !remainder = rem x y in (quot x y, remainder)
  divMod x y = let !remainder = mod x y in (div x y, remainder)
  toInteger = exact

-- | The least signed number divided by -1 does not fit.
quotient :: forall a. FixedWidth a => Integer -> a
quotient result = if result > exact (maxBound :: a) then overflowError else retype result
{-# INLINE quotient #-}

instance FixedWidth a => Ix (Wrapping a) where
  range (low, high) = [low .. high]
  unsafeIndex (low, _) i = fromInteger (exact i - exact low)
  inRange (low, high) i = low <= i && i <= high
