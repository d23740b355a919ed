{-# LANGUAGE DataKinds #-}

-- | Numbers with a fixed number of decimal places, and division with remainder for any real number.
module Data.Fixed
  ( div', mod', divMod', Fixed (..), HasResolution (..), showFixed
  , E0, Uni, E1, Deci, E2, Centi, E3, Milli, E6, Micro, E9, Nano, E12, Pico
  ) where

import Data.OldList (dropWhileEnd)
import GHC.Read
import GHC.Real
import GHC.TypeNats (KnownNat, Nat, natVal)
import Text.Read.Lex

div' :: (Real a, Integral b) => a -> a -> b
div' x y = floor (toRational x / toRational y)

mod' :: Real a => a -> a -> a
mod' x y = x - fromInteger (div' x y) * y

divMod' :: (Real a, Integral b) => a -> a -> (b, a)
divMod' x y = (div' x y, mod' x y)

-- | A whole number of steps, of which 'resolution' make one.
newtype Fixed a = MkFixed Integer
  deriving (Eq, Ord, Enum)

class HasResolution a where
  resolution :: p a -> Integer

instance KnownNat n => HasResolution (n :: Nat) where
  resolution = toInteger . natVal

-- | Gives the resolution to a function that computes the number of steps.
withResolution :: HasResolution a => (Integer -> Integer) -> Fixed a
withResolution steps = let result = MkFixed (steps (resolution result)) in result

instance HasResolution a => Num (Fixed a) where
  MkFixed x + MkFixed y = MkFixed (x + y)
  MkFixed x - MkFixed y = MkFixed (x - y)
  MkFixed x * MkFixed y = withResolution (x * y `div`)
  negate (MkFixed x) = MkFixed (negate x)
  abs (MkFixed x) = MkFixed (abs x)
  signum (MkFixed x) = fromInteger (signum x)
  fromInteger n = withResolution (n *)

instance HasResolution a => Real (Fixed a) where
  toRational number@(MkFixed steps) = steps % resolution number

instance HasResolution a => Fractional (Fixed a) where
  MkFixed x / MkFixed y = withResolution (\unit -> x * unit `div` y)
  fromRational r = withResolution (\unit -> numerator r * unit `div` denominator r)

instance HasResolution a => RealFrac (Fixed a) where
  properFraction number@(MkFixed steps) = case steps `quotRem` resolution number of
    (whole, rest) -> (fromInteger whole, MkFixed rest)

-- | Takes whether to leave out zeros at the end.
showFixed :: HasResolution a => Bool -> Fixed a -> String
showFixed trims number@(MkFixed steps)
  | steps < 0 = '-' : showFixed trims (negate number)
  | otherwise = show whole ++ ['.' | not (null fraction)] ++ fraction
  where
    unit = resolution number
    (whole, rest) = steps `divMod` unit
    places = length (takeWhile (< unit) (iterate (* 10) 1))
    -- Rounding up makes reading, which rounds down, give the same number.
    digits = show (negate (negate rest * 10 ^ places `div` unit))
    fraction = (if trims then dropWhileEnd (== '0') else id) (replicate (places - length digits) '0' ++ digits)

instance HasResolution a => Show (Fixed a) where
  showsPrec precedence number = showParen (precedence > 6 && number < 0) (showString (showFixed False number))

instance HasResolution a => Read (Fixed a) where
  readPrec = readNumber convert
    where
      convert (Number number) = return (fromRational (numberToRational number))
      convert _ = fail "not a number"

data E0

type Uni = Fixed E0

instance HasResolution E0 where
  resolution _ = 1

data E1

type Deci = Fixed E1

instance HasResolution E1 where
  resolution _ = 10

data E2

type Centi = Fixed E2

instance HasResolution E2 where
  resolution _ = 100

data E3

type Milli = Fixed E3

instance HasResolution E3 where
  resolution _ = 1_000

data E6

type Micro = Fixed E6

instance HasResolution E6 where
  resolution _ = 1_000_000

data E9

type Nano = Fixed E9

instance HasResolution E9 where
  resolution _ = 1_000_000_000

data E12

type Pico = Fixed E12

instance HasResolution E12 where
  resolution _ = 1_000_000_000_000
