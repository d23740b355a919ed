-- | Integral and fractional numbers, and ratios.
module Thunkbook.Public.GHC.Real
  ( module GHC.Real, showSigned, ratioPrec, ratioPrec1
  , integralEnumFrom, integralEnumFromThen, integralEnumFromTo, integralEnumFromThenTo
  ) where

import GHC.Real
import Numeric (showSigned)

ratioPrec, ratioPrec1 :: Int
ratioPrec = 7
ratioPrec1 = 8

integralEnumFrom :: (Integral a, Bounded a) => a -> [a]
integralEnumFrom first = integralEnumFromTo first maxBound

integralEnumFromThen :: (Integral a, Bounded a) => a -> a -> [a]
integralEnumFromThen first second =
  integralEnumFromThenTo first second (if second >= first then maxBound else minBound)

integralEnumFromTo :: Integral a => a -> a -> [a]
integralEnumFromTo first limit = map fromInteger [toInteger first .. toInteger limit]

integralEnumFromThenTo :: Integral a => a -> a -> a -> [a]
integralEnumFromThenTo first second limit = map fromInteger [toInteger first, toInteger second .. toInteger limit]
