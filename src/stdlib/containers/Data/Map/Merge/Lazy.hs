-- | Merges two maps, with a tactic for the keys of each alone and one for those that they share.
module Data.Map.Merge.Lazy
  ( WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMatched, runWhenMissing, dropMissing, preserveMissing, filterMissing, filterAMissing
  , mapMissing, mapMaybeMissing, traverseMissing, traverseMaybeMissing, zipWithMatched
  , zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched, mapWhenMissing, mapWhenMatched
  , lmapWhenMissing, contramapFirstWhenMatched, contramapSecondWhenMatched
  ) where

import Thunkbook.Containers.Merge
