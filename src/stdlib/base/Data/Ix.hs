-- | Types whose ranges can be numbered from zero, as the indices of arrays are.
module Data.Ix (Ix (range, index, inRange, rangeSize)) where

import GHC.Ix
