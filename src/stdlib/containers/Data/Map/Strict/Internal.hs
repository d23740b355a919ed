-- | The operations on maps that evaluate each value before they store it.
module Data.Map.Strict.Internal
  ( singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey
  , update, updateWithKey, updateLookupWithKey, alter, alterF, updateAt, updateMin, updateMax
  , updateMinWithKey, updateMaxWithKey, unionWith, unionWithKey, unionsWith, differenceWith
  , differenceWithKey, intersectionWith, intersectionWithKey, mergeWithKey, mapMaybe
  , mapMaybeWithKey, mapEither, mapEitherWithKey, map, mapWithKey, traverseWithKey
  , traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith, fromSet
  , fromArgSet, fromList, fromListWith, fromListWithKey, fromDistinctAscList, fromAscList
  , fromAscListWith, fromAscListWithKey, fromDistinctDescList, fromDescList, fromDescListWith
  , fromDescListWithKey
  ) where

import Data.Foldable (foldl')
import Data.Map.Internal (Map (..), withLeft, withRight)
import Data.Map.Lazy qualified as Lazy
import Data.Semigroup (Arg)
import Data.Set.Internal (Set)
import Prelude hiding (map)

forceJust :: Maybe a -> Maybe a
forceJust result@(Just !_) = result
forceJust Nothing = Nothing

-- | Evaluates every value. It suits the operations that take linear time anyway.
forceValues :: Map k a -> Map k a
forceValues tree = Lazy.foldl' (\() !_ -> ()) () tree `seq` tree

singleton :: k -> a -> Map k a
singleton k !a = Lazy.singleton k a

insert :: Ord k => k -> a -> Map k a -> Map k a
insert key !value tree = Lazy.insert key value tree

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ !key value Tip = singleton key value
insertWith combine key value node@(Bin total k a left right) = case compare key k of
  LT -> withLeft node (insertWith combine key value left)
  GT -> withRight node (insertWith combine key value right)
  EQ -> let !combined = combine value a in Bin total key combined left right

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey combine key = insertWith (combine key) key

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey combine key value tree = (old, new)
  where
    !old = Lazy.lookup key tree
    !new = insertWithKey combine key value tree

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust change = adjustWithKey (\_ a -> change a)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey _ !_ Tip = Tip
adjustWithKey change key (Bin total k a left right) = case compare key k of
  LT -> Bin total k a (adjustWithKey change key left) right
  GT -> Bin total k a left (adjustWithKey change key right)
  EQ -> let !changed = change k a in Bin total k changed left right

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update change = Lazy.update (forceJust . change)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey change = Lazy.updateWithKey (\k a -> forceJust (change k a))

updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey change = Lazy.updateLookupWithKey (\k a -> forceJust (change k a))

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter change = Lazy.alter (forceJust . change)

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF change = Lazy.alterF (fmap forceJust . change)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt change = Lazy.updateAt (\k a -> forceJust (change k a))

updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMin change = Lazy.updateMin (forceJust . change)

updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMax change = Lazy.updateMax (forceJust . change)

updateMinWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey change = Lazy.updateMinWithKey (\k a -> forceJust (change k a))

updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey change = Lazy.updateMaxWithKey (\k a -> forceJust (change k a))

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith combine = unionWithKey (\_ a b -> combine a b)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey combine = Lazy.mergeWithKey (\k a b -> Just $! combine k a b) id id

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith combine = foldl' (unionWith combine) Tip

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith combine = differenceWithKey (\_ a b -> combine a b)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey combine = mergeWithKey combine id (const Tip)

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith combine = intersectionWithKey (\_ a b -> combine a b)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey combine = mergeWithKey (\k a b -> Just (combine k a b)) (const Tip) (const Tip)

mergeWithKey ::
  Ord k =>
  (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) ->
  Map k a -> Map k b -> Map k c
mergeWithKey both = Lazy.mergeWithKey (\k a b -> forceJust (both k a b))

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe change = Lazy.mapMaybe (forceJust . change)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey change = Lazy.mapMaybeWithKey (\k a -> forceJust (change k a))

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither change = mapEitherWithKey (\_ a -> change a)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey change = Lazy.mapEitherWithKey (\k a -> either (Left $!) (Right $!) (change k a))

map :: (a -> b) -> Map k a -> Map k b
map change = mapWithKey (\_ a -> change a)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey change = go
  where
    go Tip = Tip
    go (Bin total k a left right) = let !b = change k a in Bin total k b (go left) (go right)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey visit tree = forceValues <$> Lazy.traverseWithKey visit tree

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey visit tree = forceValues <$> Lazy.traverseMaybeWithKey visit tree

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum step = mapAccumWithKey (\state _ b -> step state b)

mapAccumWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey step state tree = forceValues <$> Lazy.mapAccumWithKey step state tree

mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey step state tree = forceValues <$> Lazy.mapAccumRWithKey step state tree

mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith combine change tree = fromListWith combine [(change k, a) | (k, a) <- Lazy.toList tree]

fromSet :: (k -> a) -> Set k -> Map k a
fromSet valueOf set = forceValues (Lazy.fromSet valueOf set)

fromArgSet :: Set (Arg k a) -> Map k a
fromArgSet set = forceValues (Lazy.fromArgSet set)

fromList :: Ord k => [(k, a)] -> Map k a
fromList entries = Lazy.fromList [entry | entry@(_, !_) <- entries]

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith combine = foldl' (\tree (k, a) -> insertWith combine k a tree) Tip

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey combine = foldl' (\tree (k, a) -> insertWithKey combine k a tree) Tip

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = forceValues (Lazy.fromDistinctAscList entries)

fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList entries = forceValues (Lazy.fromAscList entries)

fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith combine entries = forceValues (Lazy.fromAscListWith combine entries)

fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey combine entries = forceValues (Lazy.fromAscListWithKey combine entries)

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList entries = forceValues (Lazy.fromDistinctDescList entries)

fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList entries = forceValues (Lazy.fromDescList entries)

fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith combine entries = forceValues (Lazy.fromDescListWith combine entries)

fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey combine entries = forceValues (Lazy.fromDescListWithKey combine entries)
