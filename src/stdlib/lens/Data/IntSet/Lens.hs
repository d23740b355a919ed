-- | Optics for sets of integers.
module Data.IntSet.Lens (members, setOf, setmapped) where

import Control.Lens
import Data.IntSet (IntSet)
import Data.IntSet qualified as IntSet

members :: Fold IntSet Int
members = folding IntSet.toAscList

setOf :: Getting IntSet s Int -> s -> IntSet
setOf optic = foldMapOf optic IntSet.singleton

setmapped :: IndexPreservingSetter' IntSet Int
setmapped = setting IntSet.map
