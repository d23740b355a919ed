-- | Merges two maps, with tactics that evaluate each value before they store it.
module Data.Map.Merge.Strict
  ( WhenMissing, WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMatched, runWhenMissing, dropMissing, preserveMissing, filterMissing, filterAMissing
  , preserveMissing', mapMissing, mapMaybeMissing, traverseMissing, traverseMaybeMissing
  , zipWithMatched, zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched, mapWhenMissing
  , mapWhenMatched
  ) where

import Control.Monad ((<$!>))
import Data.Map.Strict qualified as Strict
import Thunkbook.Containers.Merge
  ( WhenMissing (..), WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMatched, runWhenMissing, dropMissing, preserveMissing, filterMissing, filterAMissing
  )
import Thunkbook.Containers.Merge qualified as Lazy

preserveMissing' :: Applicative f => WhenMissing f k x x
preserveMissing' = mapMissing (\_ x -> x)

mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing change = mapMaybeMissing (\k x -> Just (change k x))

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing change = Lazy.mapMaybeMissing (\k x -> id <$!> change k x)

traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing visit = traverseMaybeMissing (\k x -> Just <$> visit k x)

traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing visit = Lazy.traverseMaybeMissing (\k x -> (id <$!>) <$> visit k x)

zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched combine = zipWithMaybeMatched (\k x y -> Just (combine k x y))

zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched combine = Lazy.zipWithMaybeMatched (\k x y -> id <$!> combine k x y)

zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched combine = zipWithMaybeAMatched (\k x y -> Just <$> combine k x y)

zipWithMaybeAMatched :: Applicative f => (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched combine = Lazy.zipWithMaybeAMatched (\k x y -> (id <$!>) <$> combine k x y)

mapWhenMissing :: Functor f => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWhenMissing change (WhenMissing subtree key) =
  WhenMissing (fmap (Strict.map change) . subtree) (\k x -> (change <$!>) <$> key k x)

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMatched change tactic =
  Lazy.zipWithMaybeAMatched (\k x y -> (change <$!>) <$> runWhenMatched tactic k x y)
