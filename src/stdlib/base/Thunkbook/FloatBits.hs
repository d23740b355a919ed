-- | Floating-point numbers as the bits of IEEE 754. The host keeps no payload in a NaN.
module Thunkbook.FloatBits (castDoubleToWord64, castWord64ToDouble, castFloatToWord32, castWord32ToFloat) where

import GHC.Word

castDoubleToWord64 :: Double -> Word64
castDoubleToWord64 = fromInteger . toBits

castWord64ToDouble :: Word64 -> Double
castWord64ToDouble = fromBits . toInteger

castFloatToWord32 :: Float -> Word32
castFloatToWord32 = fromInteger . toBits

castWord32ToFloat :: Word32 -> Float
castWord32ToFloat = fromBits . toInteger

-- | What the lowest bit of the exponent is worth, the greatest exponent, and the power of two of
-- the least positive number. The argument is not used.
layout :: RealFloat a => a -> (Integer, Integer, Int)
layout x = (2 ^ (floatDigits x - 1), 2 * toInteger high - 1, low - floatDigits x)
  where
    (low, high) = floatRange x

toBits :: RealFloat a => a -> Integer
toBits x
  | isNaN x = sign + special * unit + unit `div` 2
  | x < 0 || isNegativeZero x = sign + toBits (negate x)
  | isInfinite x = special * unit
  | x == 0 = 0
  | power < least = mantissa `div` 2 ^ (least - power)
  | otherwise = toInteger (power - least) * unit + mantissa
  where
    (unit, special, least) = layout x
    sign = (special + 1) * unit
    (mantissa, power) = decodeFloat x

fromBits :: forall a. RealFloat a => Integer -> a
fromBits bits
  | biased > special = negate (fromBits (bits - (special + 1) * unit))
  | biased == special = if fraction == 0 then 1 / 0 else 0 / 0
  | biased == 0 = encodeFloat fraction least
  | otherwise = encodeFloat (unit + fraction) (least + fromInteger biased - 1)
  where
    (unit, special, least) = layout (0 :: a)
    (biased, fraction) = bits `divMod` unit
