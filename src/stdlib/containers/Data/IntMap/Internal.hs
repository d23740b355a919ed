{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE DerivingStrategies #-}

-- | Maps from integers, on the balanced tree of other maps. A radix tree would need 64-bit masks,
-- which are slow in JavaScript, and the balanced tree stays within its bounds: log n is never
-- more than min(n, 64).
module Data.IntMap.Internal
  ( IntMap (..), Key, null, size, lookup, member, notMember, findWithDefault, (!), (!?)
  , lookupLT, lookupLE, lookupGT, lookupGE, empty, singleton, insert, insertWith, insertWithKey
  , insertLookupWithKey, delete, adjust, adjustWithKey, update, updateWithKey
  , updateLookupWithKey, alter, alterF, lookupMin, lookupMax, findMin, findMax, deleteMin
  , deleteMax, updateMin, updateMax, updateMinWithKey, updateMaxWithKey, minViewWithKey
  , maxViewWithKey, minView, maxView, deleteFindMin, deleteFindMax, splitLookup, split
  , splitRoot, takeWhileAntitone, dropWhileAntitone, spanAntitone, union, unionWith
  , unionWithKey, unions, unionsWith, difference, (\\), differenceWith, differenceWithKey
  , intersection, intersectionWith, intersectionWithKey, mergeWithKey, disjoint, compose
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, filter, filterWithKey
  , partition, partitionWithKey, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, map
  , mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey
  , mapAccumRWithKey, mapKeys, mapKeysWith, mapKeysMonotonic, foldr, foldr', foldl, foldl'
  , foldrWithKey, foldrWithKey', foldlWithKey, foldlWithKey', foldMapWithKey, elems, keys
  , assocs, toList, toAscList, toDescList, fromList, fromListWith, fromListWithKey
  , fromDistinctAscList, fromAscList, fromAscListWith, fromAscListWithKey, keysSet, fromSet
  , restrictKeys, withoutKeys
  ) where

import Control.DeepSeq (NFData)
import Data.Bifunctor (bimap)
import Data.Foldable qualified as Foldable
import Data.Functor.Classes
import Data.IntSet.Internal (IntSet (..), Key)
import Data.Map.Lazy (Map)
import Data.Map.Lazy qualified as Map
import Data.Maybe (fromMaybe)
import GHC.IsList qualified as IsList
import Prelude hiding (filter, foldl, foldr, lookup, map, null)

infixl 9 !, !?, \\

newtype IntMap a = IntMap (Map Int a)
  deriving newtype (Eq, Ord, Show, Read, NFData, Eq1, Ord1, Show1, Read1)
  deriving newtype (Semigroup, Monoid, Functor)
  deriving stock (Traversable)

null :: IntMap a -> Bool
null (IntMap tree) = Map.null tree

size :: IntMap a -> Int
size (IntMap tree) = Map.size tree

lookup :: Key -> IntMap a -> Maybe a
lookup key (IntMap tree) = Map.lookup key tree

member :: Key -> IntMap a -> Bool
member key (IntMap tree) = Map.member key tree

notMember :: Key -> IntMap a -> Bool
notMember key (IntMap tree) = Map.notMember key tree

findWithDefault :: a -> Key -> IntMap a -> a
findWithDefault absent key (IntMap tree) = Map.findWithDefault absent key tree

(!) :: IntMap a -> Key -> a
tree ! key = case lookup key tree of
  Nothing -> error ("IntMap.!: key " ++ show key ++ " is not an element of the map")
  Just a -> a

(!?) :: IntMap a -> Key -> Maybe a
tree !? key = lookup key tree

lookupLT :: Key -> IntMap a -> Maybe (Key, a)
lookupLT key (IntMap tree) = Map.lookupLT key tree

lookupLE :: Key -> IntMap a -> Maybe (Key, a)
lookupLE key (IntMap tree) = Map.lookupLE key tree

lookupGT :: Key -> IntMap a -> Maybe (Key, a)
lookupGT key (IntMap tree) = Map.lookupGT key tree

lookupGE :: Key -> IntMap a -> Maybe (Key, a)
lookupGE key (IntMap tree) = Map.lookupGE key tree

empty :: IntMap a
empty = IntMap Map.empty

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

delete :: Key -> IntMap a -> IntMap a
delete key (IntMap tree) = IntMap (Map.delete key tree)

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

lookupMin :: IntMap a -> Maybe (Key, a)
lookupMin (IntMap tree) = Map.lookupMin tree

lookupMax :: IntMap a -> Maybe (Key, a)
lookupMax (IntMap tree) = Map.lookupMax tree

findMin :: IntMap a -> (Key, a)
findMin tree =
  fromMaybe (error "findMin: empty map has no minimal element") (lookupMin tree)

findMax :: IntMap a -> (Key, a)
findMax tree =
  fromMaybe (error "findMax: empty map has no maximal element") (lookupMax tree)

deleteMin :: IntMap a -> IntMap a
deleteMin (IntMap tree) = IntMap (Map.deleteMin tree)

deleteMax :: IntMap a -> IntMap a
deleteMax (IntMap tree) = IntMap (Map.deleteMax tree)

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

minViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
minViewWithKey (IntMap tree) = fmap IntMap <$> Map.minViewWithKey tree

maxViewWithKey :: IntMap a -> Maybe ((Key, a), IntMap a)
maxViewWithKey (IntMap tree) = fmap IntMap <$> Map.maxViewWithKey tree

minView :: IntMap a -> Maybe (a, IntMap a)
minView (IntMap tree) = fmap IntMap <$> Map.minView tree

maxView :: IntMap a -> Maybe (a, IntMap a)
maxView (IntMap tree) = fmap IntMap <$> Map.maxView tree

deleteFindMin :: IntMap a -> ((Key, a), IntMap a)
deleteFindMin tree =
  fromMaybe (error "deleteFindMin: empty map has no minimal element") (minViewWithKey tree)

deleteFindMax :: IntMap a -> ((Key, a), IntMap a)
deleteFindMax tree =
  fromMaybe (error "deleteFindMax: empty map has no maximal element") (maxViewWithKey tree)

splitLookup :: Key -> IntMap a -> (IntMap a, Maybe a, IntMap a)
splitLookup key (IntMap tree) = case Map.splitLookup key tree of
  (below, found, above) -> (IntMap below, found, IntMap above)

split :: Key -> IntMap a -> (IntMap a, IntMap a)
split key (IntMap tree) = bimap IntMap IntMap (Map.split key tree)

splitRoot :: IntMap a -> [IntMap a]
splitRoot (IntMap tree) = IntMap <$> Map.splitRoot tree

takeWhileAntitone :: (Key -> Bool) -> IntMap a -> IntMap a
takeWhileAntitone test (IntMap tree) = IntMap (Map.takeWhileAntitone test tree)

dropWhileAntitone :: (Key -> Bool) -> IntMap a -> IntMap a
dropWhileAntitone test (IntMap tree) = IntMap (Map.dropWhileAntitone test tree)

spanAntitone :: (Key -> Bool) -> IntMap a -> (IntMap a, IntMap a)
spanAntitone test (IntMap tree) = bimap IntMap IntMap (Map.spanAntitone test tree)

union :: IntMap a -> IntMap a -> IntMap a
union (IntMap first) (IntMap second) = IntMap (Map.union first second)

unionWith :: (a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWith combine (IntMap first) (IntMap second) = IntMap (Map.unionWith combine first second)

unionWithKey :: (Key -> a -> a -> a) -> IntMap a -> IntMap a -> IntMap a
unionWithKey combine (IntMap first) (IntMap second) = IntMap (Map.unionWithKey combine first second)

unions :: Foldable f => f (IntMap a) -> IntMap a
unions = Foldable.foldl' union empty

unionsWith :: Foldable f => (a -> a -> a) -> f (IntMap a) -> IntMap a
unionsWith combine = Foldable.foldl' (unionWith combine) (IntMap Map.empty)

difference :: IntMap a -> IntMap b -> IntMap a
difference (IntMap first) (IntMap second) = IntMap (Map.difference first second)

(\\) :: IntMap a -> IntMap b -> IntMap a
(\\) = difference

differenceWith :: (a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWith combine (IntMap first) (IntMap second) =
  IntMap (Map.differenceWith combine first second)

differenceWithKey :: (Key -> a -> b -> Maybe a) -> IntMap a -> IntMap b -> IntMap a
differenceWithKey combine (IntMap first) (IntMap second) =
  IntMap (Map.differenceWithKey combine first second)

intersection :: IntMap a -> IntMap b -> IntMap a
intersection (IntMap first) (IntMap second) = IntMap (Map.intersection first second)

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

disjoint :: IntMap a -> IntMap b -> Bool
disjoint (IntMap first) (IntMap second) = Map.disjoint first second

compose :: IntMap c -> IntMap Int -> IntMap c
compose (IntMap first) (IntMap second) = IntMap (Map.compose first second)

isSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isSubmapOf (IntMap first) (IntMap second) = Map.isSubmapOf first second

isSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isSubmapOfBy test (IntMap first) (IntMap second) = Map.isSubmapOfBy test first second

isProperSubmapOf :: Eq a => IntMap a -> IntMap a -> Bool
isProperSubmapOf (IntMap first) (IntMap second) = Map.isProperSubmapOf first second

isProperSubmapOfBy :: (a -> b -> Bool) -> IntMap a -> IntMap b -> Bool
isProperSubmapOfBy test (IntMap first) (IntMap second) = Map.isProperSubmapOfBy test first second

filter :: (a -> Bool) -> IntMap a -> IntMap a
filter test (IntMap tree) = IntMap (Map.filter test tree)

filterWithKey :: (Key -> a -> Bool) -> IntMap a -> IntMap a
filterWithKey test (IntMap tree) = IntMap (Map.filterWithKey test tree)

partition :: (a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partition test (IntMap tree) = bimap IntMap IntMap (Map.partition test tree)

partitionWithKey :: (Key -> a -> Bool) -> IntMap a -> (IntMap a, IntMap a)
partitionWithKey test (IntMap tree) = bimap IntMap IntMap (Map.partitionWithKey test tree)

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

mapKeys :: (Key -> Key) -> IntMap a -> IntMap a
mapKeys change (IntMap tree) = IntMap (Map.mapKeys change tree)

mapKeysWith :: (a -> a -> a) -> (Key -> Key) -> IntMap a -> IntMap a
mapKeysWith combine change (IntMap tree) = IntMap (Map.mapKeysWith combine change tree)

mapKeysMonotonic :: (Key -> Key) -> IntMap a -> IntMap a
mapKeysMonotonic change (IntMap tree) = IntMap (Map.mapKeysMonotonic change tree)

foldr :: (a -> b -> b) -> b -> IntMap a -> b
foldr step start (IntMap tree) = Map.foldr step start tree

foldr' :: (a -> b -> b) -> b -> IntMap a -> b
foldr' step start (IntMap tree) = Map.foldr' step start tree

foldl :: (a -> b -> a) -> a -> IntMap b -> a
foldl step start (IntMap tree) = Map.foldl step start tree

foldl' :: (a -> b -> a) -> a -> IntMap b -> a
foldl' step start (IntMap tree) = Map.foldl' step start tree

foldrWithKey :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey step start (IntMap tree) = Map.foldrWithKey step start tree

foldrWithKey' :: (Key -> a -> b -> b) -> b -> IntMap a -> b
foldrWithKey' step start (IntMap tree) = Map.foldrWithKey' step start tree

foldlWithKey :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey step start (IntMap tree) = Map.foldlWithKey step start tree

foldlWithKey' :: (a -> Key -> b -> a) -> a -> IntMap b -> a
foldlWithKey' step start (IntMap tree) = Map.foldlWithKey' step start tree

foldMapWithKey :: Monoid m => (Key -> a -> m) -> IntMap a -> m
foldMapWithKey change (IntMap tree) = Map.foldMapWithKey change tree

elems :: IntMap a -> [a]
elems (IntMap tree) = Map.elems tree

keys :: IntMap a -> [Key]
keys (IntMap tree) = Map.keys tree

assocs :: IntMap a -> [(Key, a)]
assocs (IntMap tree) = Map.assocs tree

toList :: IntMap a -> [(Key, a)]
toList (IntMap tree) = Map.toList tree

toAscList :: IntMap a -> [(Key, a)]
toAscList (IntMap tree) = Map.toAscList tree

toDescList :: IntMap a -> [(Key, a)]
toDescList (IntMap tree) = Map.toDescList tree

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

keysSet :: IntMap a -> IntSet
keysSet (IntMap tree) = IntSet (Map.keysSet tree)

fromSet :: (Key -> a) -> IntSet -> IntMap a
fromSet valueOf (IntSet set) = IntMap (Map.fromSet valueOf set)

restrictKeys :: IntMap a -> IntSet -> IntMap a
restrictKeys (IntMap tree) (IntSet set) = IntMap (Map.restrictKeys tree set)

withoutKeys :: IntMap a -> IntSet -> IntMap a
withoutKeys (IntMap tree) (IntSet set) = IntMap (Map.withoutKeys tree set)

instance Foldable IntMap where
  foldMap summarise (IntMap tree) = foldMap summarise tree
  foldr = foldr
  foldr' = foldr'
  foldl = foldl
  foldl' = foldl'
  length = size
  null = null
  toList = elems
  maximum = maximum . inhabited "maximum"
  minimum = minimum . inhabited "minimum"

inhabited :: String -> IntMap a -> [a]
inhabited function tree
  | null tree = error ("Data.Foldable." ++ function ++ " (for Data.IntMap): empty map")
  | otherwise = elems tree

instance IsList.IsList (IntMap a) where
  type Item (IntMap a) = (Key, a)
  fromList = fromList
  toList = toList
