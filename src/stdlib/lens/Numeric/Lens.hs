-- | Optics for arithmetic, and for numbers written in some base.
module Numeric.Lens
  ( base, binary, octal, decimal, hex, integral, adding, subtracting, multiplying, dividing
  , exponentiating, negated
  ) where

import Control.Lens
import Control.Monad (foldM, guard)
import Data.Char (toLower)
import Data.List (elemIndex)
import GHC.Stack (HasCallStack)
import Numeric (showIntAtBase)

base :: (HasCallStack, Integral a) => Int -> Prism' String a
base radix
  | radix < 2 || radix > 36 = error ("base: Invalid base " ++ show radix)
  | otherwise = prism' (write . toInteger) (fmap fromInteger . readSigned)
  where
    digits = take radix (['0' .. '9'] ++ ['a' .. 'z'])
    write number = ['-' | number < 0] ++ showIntAtBase (toInteger radix) (digits !!) (abs number) ""
    readSigned ('-' : rest) = negate <$> readDigits rest
    readSigned written = readDigits written
    readDigits written = guard (not (null written)) >> foldM addDigit 0 written
    addDigit total digit = (\value -> total * toInteger radix + toInteger value) <$> elemIndex (toLower digit) digits

binary, octal, decimal, hex :: Integral a => Prism' String a
binary = base 2
octal = base 8
decimal = base 10
hex = base 16

-- | Matches the integers that the smaller type can hold.
integral :: (Integral a, Integral b) => Prism Integer Integer a b
integral = prism toInteger $ \number ->
  let narrowed = fromInteger number in if toInteger narrowed == number then Right narrowed else Left number

adding, subtracting :: Num a => a -> Iso' a a
adding amount = iso (+ amount) (subtract amount)
subtracting amount = from (adding amount)

multiplying, dividing :: (Fractional a, Eq a) => a -> Iso' a a
multiplying 0 = error "Numeric.Lens.multiplying: factor 0"
multiplying factor = iso (* factor) (/ factor)
dividing 0 = error "Numeric.Lens.dividing: divisor 0"
dividing divisor = from (multiplying divisor)

exponentiating :: (Floating a, Eq a) => a -> Iso' a a
exponentiating 0 = error "Numeric.Lens.exponentiating: exponent 0"
exponentiating power = iso (** power) (** recip power)

negated :: Num a => Iso' a a
negated = involuted negate
