-- | Whole numbers of any size that are never negative.
module Numeric.Natural (Natural, minusNaturalMaybe) where

import GHC.Natural
