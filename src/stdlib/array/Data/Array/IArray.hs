-- | One interface to boxed and unboxed immutable arrays.
module Data.Array.IArray
  ( IArray, module Data.Ix, Array, array, listArray, genArray, accumArray
  , (!), (!?), bounds, indices, elems, assocs, (//), accum, amap, ixmap
  ) where

import Data.Ix
import GHC.Arr (Array)
import Thunkbook.Array.Immutable
