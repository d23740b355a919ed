-- | Both interfaces of arrays, with the operations that take an unchecked offset.
module Data.Array.Base (module Thunkbook.Array.Immutable, UArray, module Thunkbook.Array.Mutable) where

import Thunkbook.Array.Immutable (UArray)
import Thunkbook.Array.Immutable hiding (UArray (..), fillFrom)
import Thunkbook.Array.Mutable hiding (IOArray, IOUArray, runSTArray, runSTUArray)
