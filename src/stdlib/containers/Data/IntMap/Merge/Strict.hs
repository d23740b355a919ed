-- | Merges two maps from 'Int', with tactics that evaluate each value before they store it.
module Data.IntMap.Merge.Strict
  ( WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMatched, runWhenMissing, dropMissing, preserveMissing, filterMissing, filterAMissing
  , mapMissing, mapMaybeMissing, traverseMissing, traverseMaybeMissing, zipWithMatched
  , zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched, mapWhenMissing, mapWhenMatched
  ) where

import Data.IntSet.Internal (Key)
import Data.Map.Merge.Strict qualified as Map
import Thunkbook.Containers.IntMerge

mapMissing :: Applicative f => (Key -> x -> y) -> WhenMissing f x y
mapMissing = WhenMissing . Map.mapMissing

mapMaybeMissing :: Applicative f => (Key -> x -> Maybe y) -> WhenMissing f x y
mapMaybeMissing = WhenMissing . Map.mapMaybeMissing

traverseMissing :: Applicative f => (Key -> x -> f y) -> WhenMissing f x y
traverseMissing = WhenMissing . Map.traverseMissing

traverseMaybeMissing :: Applicative f => (Key -> x -> f (Maybe y)) -> WhenMissing f x y
traverseMaybeMissing = WhenMissing . Map.traverseMaybeMissing

zipWithMatched :: Applicative f => (Key -> x -> y -> z) -> WhenMatched f x y z
zipWithMatched = WhenMatched . Map.zipWithMatched

zipWithMaybeMatched :: Applicative f => (Key -> x -> y -> Maybe z) -> WhenMatched f x y z
zipWithMaybeMatched = WhenMatched . Map.zipWithMaybeMatched

zipWithAMatched :: Applicative f => (Key -> x -> y -> f z) -> WhenMatched f x y z
zipWithAMatched = WhenMatched . Map.zipWithAMatched

zipWithMaybeAMatched :: Applicative f => (Key -> x -> y -> f (Maybe z)) -> WhenMatched f x y z
zipWithMaybeAMatched = WhenMatched . Map.zipWithMaybeAMatched

mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f x a -> WhenMissing f x b
mapWhenMissing change (WhenMissing tactic) = WhenMissing (Map.mapWhenMissing change tactic)

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f x y a -> WhenMatched f x y b
mapWhenMatched change (WhenMatched tactic) = WhenMatched (Map.mapWhenMatched change tactic)
