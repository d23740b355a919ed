-- | Merges two maps from 'Int', with a tactic for the keys of each alone and one for those that they share.
module Data.IntMap.Merge.Lazy
  ( WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMatched, runWhenMissing, dropMissing, preserveMissing, filterMissing, filterAMissing
  , mapMissing, mapMaybeMissing, traverseMissing, traverseMaybeMissing, zipWithMatched
  , zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched, mapWhenMissing, mapWhenMatched
  , lmapWhenMissing, contramapFirstWhenMatched, contramapSecondWhenMatched
  ) where

import Data.IntSet.Internal (Key)
import Data.Map.Merge.Lazy qualified as Map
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

zipWithMaybeAMatched :: (Key -> x -> y -> f (Maybe z)) -> WhenMatched f x y z
zipWithMaybeAMatched = WhenMatched . Map.zipWithMaybeAMatched

mapWhenMissing :: (Applicative f, Monad f) => (a -> b) -> WhenMissing f x a -> WhenMissing f x b
mapWhenMissing change (WhenMissing tactic) = WhenMissing (Map.mapWhenMissing change tactic)

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f x y a -> WhenMatched f x y b
mapWhenMatched change (WhenMatched tactic) = WhenMatched (Map.mapWhenMatched change tactic)

lmapWhenMissing :: (b -> a) -> WhenMissing f a x -> WhenMissing f b x
lmapWhenMissing change (WhenMissing tactic) = WhenMissing (Map.lmapWhenMissing change tactic)

contramapFirstWhenMatched :: (b -> a) -> WhenMatched f a y z -> WhenMatched f b y z
contramapFirstWhenMatched change (WhenMatched tactic) = WhenMatched (Map.contramapFirstWhenMatched change tactic)

contramapSecondWhenMatched :: (b -> a) -> WhenMatched f x a z -> WhenMatched f x b z
contramapSecondWhenMatched change (WhenMatched tactic) = WhenMatched (Map.contramapSecondWhenMatched change tactic)
