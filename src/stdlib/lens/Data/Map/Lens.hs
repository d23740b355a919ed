-- | Gathering the targets of an indexed optic into a map.
module Data.Map.Lens (toMapOf) where

import Control.Lens
import Data.Map (Map)
import Data.Map qualified as Map

toMapOf :: IndexedGetting i (Map i a) s a -> s -> Map i a
toMapOf optic = ifoldMapOf optic Map.singleton
