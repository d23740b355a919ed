-- | Optics for sets.
module Data.Set.Lens (setOf, setmapped) where

import Control.Lens
import Data.Set (Set)
import Data.Set qualified as Set

setOf :: Getting (Set a) s a -> s -> Set a
setOf optic = foldMapOf optic Set.singleton

setmapped :: Ord j => IndexPreservingSetter (Set i) (Set j) i j
setmapped = setting Set.map
