-- | Immutable arrays whose elements are evaluated when the array is.
module Data.Array.Unboxed (UArray, module Data.Array.IArray) where

import Data.Array.IArray
import Thunkbook.Array.Immutable (UArray)
