-- | Profunctors, and the classes that say what more they can do.
module Data.Profunctor
  ( module Data.Profunctor.Types, Strong (..), Costrong (..), uncurry', Choice (..)
  , Cochoice (..), Closed (..), curry'
  , Mapping (..)
  ) where

import Data.Profunctor.Choice
import Data.Profunctor.Closed
import Data.Profunctor.Mapping
import Data.Profunctor.Strong
import Data.Profunctor.Types
