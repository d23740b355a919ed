-- | Whole numbers that are never negative: the functions that no class offers, and conversions.
module Thunkbook.Public.GHC.Num.Natural (Natural, module Thunkbook.Public.GHC.Num.Natural) where

import GHC.Natural (Natural, powModNatural)
import Thunkbook.Public.GHC.Num.Integer (integerLogBase)

naturalLogBase :: Natural -> Natural -> Word
naturalLogBase base = integerLogBase (toInteger base) . toInteger

naturalPowMod :: Natural -> Natural -> Natural -> Natural
naturalPowMod = powModNatural

naturalLog2 :: Natural -> Word
naturalLog2 = naturalLogBase 2

naturalGcd, naturalLcm :: Natural -> Natural -> Natural
naturalGcd = gcd
naturalLcm = lcm

naturalSqr :: Natural -> Natural
naturalSqr x = x * x

naturalToWord :: Natural -> Word
naturalToWord = fromIntegral

naturalFromWord :: Word -> Natural
naturalFromWord = fromIntegral
