-- | One interface to mutable arrays, whichever monad they live in.
module Data.Array.MArray
  ( MArray (getBounds, newArray, newArray_), module Data.Ix, newListArray, newGenArray
  , readArray, writeArray, modifyArray, modifyArray', mapArray, mapIndices
  , getElems, getAssocs, freeze, thaw
  ) where

import Data.Ix
import Thunkbook.Array.Mutable
