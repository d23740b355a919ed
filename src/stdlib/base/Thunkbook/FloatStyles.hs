-- | The styles in which "Numeric" and "Text.Printf" write a floating-point number.
module Thunkbook.FloatStyles (Style (..), formatFloat) where

import Data.Foldable (foldl')
import Data.Maybe (fromMaybe)
import GHC.Float (floatToDigits)

data Style
  = Scientific
  | Positional
  | -- | Positional from 0.1 up to ten million, and otherwise scientific.
    General

-- | Takes whether to write a point with nothing after it, and the number of decimal places. The
-- shortest digits are what is rounded, with ties to even, so 1.005 to two places is 1.00.
formatFloat :: RealFloat a => Style -> Bool -> Maybe Int -> a -> String
formatFloat style alwaysPoint places x
  | isNaN x = "NaN"
  | x < 0 || isNegativeZero x = '-' : formatFloat style alwaysPoint places (negate x)
  | isInfinite x = "Infinity"
  | otherwise = case style of
      Scientific -> scientific
      Positional -> positional point
      General -> if point < 0 || point > 7 then scientific else positional point
  where
    (digits, point) = floatToDigits 10 x
    positional = withPointAt alwaysPoint (fmap (max 0) places) digits
    scientific
      | x == 0 = mantissa 1 ++ "e0"
      | take 2 (mantissa 1) == "10" = mantissa 0 ++ 'e' : show point
      | otherwise = mantissa 1 ++ 'e' : show (point - 1)
    mantissa = withPointAt False (fmap (max 0) places) digits

-- | Writes the number whose digits these are, when so many of them stand before the point.
withPointAt :: Bool -> Maybe Int -> [Int] -> Int -> String
withPointAt alwaysPoint wanted digits point = whole ++ ['.' | places > 0 || alwaysPoint] ++ fraction
  where
    exactPlaces = length digits - point
    places = fromMaybe (max 1 exactPlaces) wanted
    value = foldl' (\total digit -> 10 * total + toInteger digit) 0 digits
    text = show (timesPowerOfTen (places - exactPlaces) value)
    padded = replicate (places + 1 - length text) '0' ++ text
    (whole, fraction) = splitAt (length padded - places) padded

timesPowerOfTen :: Int -> Integer -> Integer
timesPowerOfTen power value
  | power >= 0 = value * 10 ^ power
  | 2 * rest > unit || (2 * rest == unit && odd kept) = kept + 1
  | otherwise = kept
  where
    unit = 10 ^ negate power
    (kept, rest) = value `quotRem` unit
