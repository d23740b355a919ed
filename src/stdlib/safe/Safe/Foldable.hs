-- | The partial functions of Data.Foldable, in variants that say what happens to an empty structure.
module Safe.Foldable where

import Data.Foldable (find, maximumBy, minimumBy, toList)
import Data.Maybe (fromMaybe)
import Safe.Partial (Partial)
import Thunkbook.Safe

foldl1May, foldr1May :: Foldable t => (a -> a -> a) -> t a -> Maybe a
foldl1May = unlessEmpty . foldl1
foldr1May = unlessEmpty . foldr1

foldl1Def, foldr1Def :: Foldable t => a -> (a -> a -> a) -> t a -> a
foldl1Def fallback = fromMaybe fallback .: foldl1May
foldr1Def fallback = fromMaybe fallback .: foldr1May

foldl1Note, foldr1Note :: (Partial, Foldable t) => String -> (a -> a -> a) -> t a -> a
foldl1Note note = orFail "Safe.Foldable.foldl1Note on empty" note .: foldl1May
foldr1Note note = orFail "Safe.Foldable.foldr1Note on empty" note .: foldr1May

foldl1Safe, foldr1Safe :: (Monoid m, Foldable t) => (m -> m -> m) -> t m -> m
foldl1Safe combine = foldl combine mempty
foldr1Safe combine = foldr combine mempty

minimumMay, maximumMay :: (Foldable t, Ord a) => t a -> Maybe a
minimumMay = unlessEmpty minimum
maximumMay = unlessEmpty maximum

minimumDef, maximumDef :: (Foldable t, Ord a) => a -> t a -> a
minimumDef fallback = fromMaybe fallback . minimumMay
maximumDef fallback = fromMaybe fallback . maximumMay

minimumNote, maximumNote :: (Partial, Foldable t, Ord a) => String -> t a -> a
minimumNote note = orFail "Safe.Foldable.minimumNote on empty" note . minimumMay
maximumNote note = orFail "Safe.Foldable.maximumNote on empty" note . maximumMay

minimumByMay, maximumByMay :: Foldable t => (a -> a -> Ordering) -> t a -> Maybe a
minimumByMay = unlessEmpty . minimumBy
maximumByMay = unlessEmpty . maximumBy

minimumByDef, maximumByDef :: Foldable t => a -> (a -> a -> Ordering) -> t a -> a
minimumByDef fallback = fromMaybe fallback .: minimumByMay
maximumByDef fallback = fromMaybe fallback .: maximumByMay

minimumByNote, maximumByNote :: (Partial, Foldable t) => String -> (a -> a -> Ordering) -> t a -> a
minimumByNote note = orFail "Safe.Foldable.minimumByNote on empty" note .: minimumByMay
maximumByNote note = orFail "Safe.Foldable.maximumByNote on empty" note .: maximumByMay

minimumBound, maximumBound :: (Foldable f, Ord a) => a -> f a -> a
minimumBound bound items = minimum (bound : toList items)
maximumBound bound items = maximum (bound : toList items)

minimumBoundBy, maximumBoundBy :: Foldable f => a -> (a -> a -> Ordering) -> f a -> a
minimumBoundBy bound order items = minimumBy order (bound : toList items)
maximumBoundBy bound order items = maximumBy order (bound : toList items)

minimumBounded, maximumBounded :: (Foldable f, Ord a, Bounded a) => f a -> a
minimumBounded = minimumBound maxBound
maximumBounded = maximumBound minBound

findJust :: (Partial, Foldable t) => (a -> Bool) -> t a -> a
findJust = orFail "Safe.Foldable.findJust, no matching value" "" .: find

findJustDef :: Foldable t => a -> (a -> Bool) -> t a -> a
findJustDef fallback = fromMaybe fallback .: find

findJustNote :: (Partial, Foldable t) => String -> (a -> Bool) -> t a -> a
findJustNote note = orFail "Safe.Foldable.findJustNote, no matching value" note .: find

findJustSafe :: (Monoid m, Foldable t) => (m -> Bool) -> t m -> m
findJustSafe = findJustDef mempty
