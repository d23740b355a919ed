-- | Floating-point numbers: their classes, conversions, bits and digits.
module Thunkbook.Public.GHC.Float
  ( module GHC.Float, module Thunkbook.FloatBits, FFFormat (..), formatRealFloat, formatRealFloatAlt, roundTo
  , fromRat, clamp
  , floorDouble, ceilingDouble, truncateDouble, roundDouble, properFractionDouble, word2Double, rationalToDouble
  , floorFloat, ceilingFloat, truncateFloat, roundFloat, properFractionFloat, word2Float, rationalToFloat
  ) where

import GHC.Float
import GHC.Real (Ratio (..))
import Numeric (fromRat)
import Thunkbook.FloatBits
import Thunkbook.FloatStyles

data FFFormat = FFExponent | FFFixed | FFGeneric

formatRealFloat :: RealFloat a => FFFormat -> Maybe Int -> a -> String
formatRealFloat format places = formatRealFloatAlt format places False

formatRealFloatAlt :: RealFloat a => FFFormat -> Maybe Int -> Bool -> a -> String
formatRealFloatAlt format places alwaysPoint = formatFloat (style format) alwaysPoint places
  where
    style FFExponent = Scientific
    style FFFixed = Positional
    style FFGeneric = General

-- | Keeps an exponent within a bound, on either side of zero.
clamp :: Int -> Int -> Int
clamp bound = max (negate bound) . min bound

-- | Rounds digits in a base to so many, with ties to even. Gives 1 if that adds a digit in front.
roundTo :: Int -> Int -> [Int] -> (Int, [Int])
roundTo base count digits = if carry == 0 then (0, rounded) else (1, 1 : rounded)
  where
    kept = take count (digits ++ repeat 0)
    (carry, rounded) = foldr add (fromEnum goesUp, []) kept
    add digit (carried, later) = case (digit + carried) `divMod` base of (next, own) -> (next, own : later)
    goesUp = case drop count digits of
      first : rest | first == base `quot` 2 -> any (/= 0) rest || odd (last (0 : kept))
      first : _ -> first > base `quot` 2
      [] -> False

floorDouble, ceilingDouble, truncateDouble, roundDouble :: Integral b => Double -> b
floorDouble = floor
ceilingDouble = ceiling
truncateDouble = truncate
roundDouble = round

properFractionDouble :: Integral b => Double -> (b, Double)
properFractionDouble = properFraction

word2Double :: Word -> Double
word2Double = fromIntegral

rationalToDouble :: Integer -> Integer -> Double
rationalToDouble top bottom = fromRational (top :% bottom)

floorFloat, ceilingFloat, truncateFloat, roundFloat :: Integral b => Float -> b
floorFloat = floor
ceilingFloat = ceiling
truncateFloat = truncate
roundFloat = round

properFractionFloat :: Integral b => Float -> (b, Float)
properFractionFloat = properFraction

word2Float :: Word -> Float
word2Float = fromIntegral

rationalToFloat :: Integer -> Integer -> Float
rationalToFloat top bottom = fromRational (top :% bottom)
