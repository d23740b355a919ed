-- | Maps from integers that evaluate each value before they store it. The type is that of the lazy
-- ones.
module Data.IntMap.Strict
  ( module Data.IntMap.Lazy, singleton, insert, insertWith, insertWithKey, insertLookupWithKey
  , adjust, adjustWithKey, update, updateWithKey, updateLookupWithKey, alter, alterF, updateMin
  , updateMax, updateMinWithKey, updateMaxWithKey, unionWith, unionWithKey, unionsWith
  , differenceWith, differenceWithKey, intersectionWith, intersectionWithKey, mergeWithKey
  , mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, map, mapWithKey, traverseWithKey
  , traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith, fromList
  , fromListWith, fromListWithKey, fromDistinctAscList, fromAscList, fromAscListWith
  , fromAscListWithKey, fromSet
  ) where

import Data.Bifunctor (bimap)
import Data.Foldable qualified as Foldable
import Data.IntMap.Internal (IntMap (..))
import Data.IntMap.Lazy hiding
  ( singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey
  , update, updateWithKey, updateLookupWithKey, alter, alterF, updateMin, updateMax
  , updateMinWithKey, updateMaxWithKey, unionWith, unionWithKey, unionsWith, differenceWith
  , differenceWithKey, intersectionWith, intersectionWithKey, mergeWithKey, mapMaybe
  , mapMaybeWithKey, mapEither, mapEitherWithKey, map, mapWithKey, traverseWithKey
  , traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith, fromList
  , fromListWith, fromListWithKey, fromDistinctAscList, fromAscList, fromAscListWith
  , fromAscListWithKey, fromSet
  )
import Data.IntSet.Internal (IntSet (..))
import Data.Map.Strict qualified as Map
import Prelude hiding (map)

singleton :: Key -> a -> IntMap a
singleton key value = IntMap (Map.singleton key value)

insert :: Key -> a -> IntMap a -> IntMap a
insert key value (IntMap tree) = IntMap (Map.insert key value tree)

insertWith :: (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith combine key value (IntMap tree) = IntMap (Map.insertWith combine key value tree)

insertWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey combine key value (IntMap tree) = IntMap (Map.insertWithKey combine key value tree)

insertLookupWithKey :: (Key -> a -> a -> a) -> Key -> a -> IntMap a -> (Maybe a, IntMap a)
insertLookupWithKey combine key value (IntMap tree) =
  IntMap <$> Map.insertLookupWithKey combine key value tree

adjust :: (a -> a) -> Key -> IntMap a -> IntMap a
adjust change key (IntMap tree) = IntMap (Map.adjust change key tree)

adjustWithKey :: (Key -> a -> a) -> Key -> IntMap a -> IntMap a
adjustWithKey change key (IntMap tree) = IntMap (Map.adjustWithKey change key tree)

update :: (a -> Maybe a) -> Key -> IntMap a -> IntMap a
update change key (IntMap tree) = IntMap (Map.update change key tree)

updateWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> IntMap a
updateWithKey change key (IntMap tree) = IntMap (Map.updateWithKey change key tree)

updateLookupWithKey :: (Key -> a -> Maybe a) -> Key -> IntMap a -> (Maybe a, IntMap a)
updateLookupWithKey change key (IntMap tree) =
  (Map.lookup key tree, IntMap (Map.updateWithKey change key tree))

alter :: (Maybe a -> Maybe a) -> Key -> IntMap a -> IntMap a
alter change key (IntMap tree) = IntMap (Map.alter change key tree)

alterF :: Functor f => (Maybe a -> f (Maybe a)) -> Key -> IntMap a -> f (IntMap a)
alterF change key (IntMap tree) = IntMap <$> Map.alterF change key tree

updateMin :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMin change = updateMinWithKey (\_ a -> change a)

updateMax :: (a -> Maybe a) -> IntMap a -> IntMap a
updateMax change = updateMaxWithKey (\_ a -> change a)

updateMinWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMinWithKey change (IntMap tree)
  | Map.null tree = error "updateMinWithKey Nil"
  | otherwise = IntMap (Map.updateMinWithKey change tree)

updateMaxWithKey :: (Key -> a -> Maybe a) -> IntMap a -> IntMap a
updateMaxWithKey change (IntMap tree)
  | Map.null tree = error "updateMaxWithKey Nil"
  | otherwise = IntMap (Map.updateMaxWithKey change tree)

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith combine (IntMap first) (IntMap second) = IntMap (Map.unionWith combine first second)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey combine (IntMap first) (IntMap second) = IntMap (Map.unionWithKey combine first second)

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith combine = Foldable.foldl' (unionWith combine) (IntMap Map.empty)

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith combine (IntMap first) (IntMap second) =
  IntMap (Map.differenceWith combine first second)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey combine (IntMap first) (IntMap second) =
  IntMap (Map.differenceWithKey combine first second)

intersectionWith :: (a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWith combine (IntMap first) (IntMap second) =
  IntMap (Map.intersectionWith combine first second)

intersectionWithKey :: (Key -> a -> b -> c) -> IntMap a -> IntMap b -> IntMap c
intersectionWithKey combine (IntMap first) (IntMap second) =
  IntMap (Map.intersectionWithKey combine first second)

mergeWithKey ::
  (Key -> a -> b -> Maybe c) -> (IntMap a -> IntMap c) -> (IntMap b -> IntMap c) ->
  IntMap a -> IntMap b -> IntMap c
mergeWithKey both onlyFirst onlySecond (IntMap first) (IntMap second) =
  IntMap (Map.mergeWithKey both (unwrapped onlyFirst) (unwrapped onlySecond) first second)
  where
    unwrapped change tree = case change (IntMap tree) of IntMap changed -> changed

mapMaybe :: (a -> Maybe b) -> IntMap a -> IntMap b
mapMaybe change (IntMap tree) = IntMap (Map.mapMaybe change tree)

mapMaybeWithKey :: (Key -> a -> Maybe b) -> IntMap a -> IntMap b
mapMaybeWithKey change (IntMap tree) = IntMap (Map.mapMaybeWithKey change tree)

mapEither :: (a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEither change (IntMap tree) = bimap IntMap IntMap (Map.mapEither change tree)

mapEitherWithKey :: (Key -> a -> Either b c) -> IntMap a -> (IntMap b, IntMap c)
mapEitherWithKey change (IntMap tree) = bimap IntMap IntMap (Map.mapEitherWithKey change tree)

map :: (a -> b) -> IntMap a -> IntMap b
map change (IntMap tree) = IntMap (Map.map change tree)

mapWithKey :: (Key -> a -> b) -> IntMap a -> IntMap b
mapWithKey change (IntMap tree) = IntMap (Map.mapWithKey change tree)

traverseWithKey :: Applicative t => (Key -> a -> t b) -> IntMap a -> t (IntMap b)
traverseWithKey change (IntMap tree) = IntMap <$> Map.traverseWithKey change tree

traverseMaybeWithKey :: Applicative f => (Key -> a -> f (Maybe b)) -> IntMap a -> f (IntMap b)
traverseMaybeWithKey change (IntMap tree) = IntMap <$> Map.traverseMaybeWithKey change tree

mapAccum :: (a -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccum step start (IntMap tree) = IntMap <$> Map.mapAccum step start tree

mapAccumWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumWithKey step start (IntMap tree) = IntMap <$> Map.mapAccumWithKey step start tree

mapAccumRWithKey :: (a -> Key -> b -> (a, c)) -> a -> IntMap b -> (a, IntMap c)
mapAccumRWithKey step start (IntMap tree) = IntMap <$> Map.mapAccumRWithKey step start tree

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine change (IntMap tree) = IntMap (Map.mapKeysWith combine change tree)

fromList :: [(Key, a)] -> IntMap a
fromList entries = IntMap (Map.fromList entries)

fromListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWith combine entries = IntMap (Map.fromListWith combine entries)

fromListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromListWithKey combine entries = IntMap (Map.fromListWithKey combine entries)

fromDistinctAscList :: [(Key, a)] -> IntMap a
fromDistinctAscList entries = IntMap (Map.fromDistinctAscList entries)

fromAscList :: [(Key, a)] -> IntMap a
fromAscList entries = IntMap (Map.fromAscList entries)

fromAscListWith :: (a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWith combine entries = IntMap (Map.fromAscListWith combine entries)

fromAscListWithKey :: (Key -> a -> a -> a) -> [(Key, a)] -> IntMap a
fromAscListWithKey combine entries = IntMap (Map.fromAscListWithKey combine entries)

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet valueOf (IntSet set) = IntMap (Map.fromSet valueOf set)
