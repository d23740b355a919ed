{-# LANGUAGE TypeFamilies #-}

-- | The everyday part of GHC's extensions to the libraries.
module GHC.Exts
  ( Int, Word, Float, Double, Char, IsString (..), IsList (..), Down (..), Constraint, Any, coerce, seq
  , sortWith, groupWith, the, build, augment, lazy, inline, oneShot, maxTupleSize
  ) where

import Data.Function (on)
import Data.List (groupBy, sortBy)
import Data.Ord
import Data.String
import GHC.Base
import GHC.IsList

sortWith :: Ord b => (a -> b) -> [a] -> [a]
sortWith key = sortBy (comparing key)

groupWith :: Ord b => (a -> b) -> [a] -> [[a]]
groupWith key = groupBy ((==) `on` key) . sortWith key

-- | The one value that all elements share.
the :: Eq a => [a] -> a
the [] = errorWithoutStackTrace "GHC.Exts.the: empty list"
the (x : xs) = if all (== x) xs then x else errorWithoutStackTrace "GHC.Exts.the: non-identical list"

-- These are hints to GHC's optimiser, and mean nothing else.

lazy, inline :: a -> a
lazy x = x
inline x = x

oneShot :: (a -> b) -> a -> b
oneShot f = f

maxTupleSize :: Int
maxTupleSize = 64
