-- | Immutable arrays, strict in their bounds and lazy in their elements.
module Data.Array
  ( module Data.Ix, Array, array, listArray, accumArray
  , (!), bounds, indices, elems, assocs, (//), accum, ixmap
  ) where

import Data.Ix
import GHC.Arr hiding (Ix (..))
