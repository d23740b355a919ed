{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE DerivingStrategies #-}

-- | Sets of integers, on the balanced tree of other sets. See "Data.IntMap.Internal" for why.
module Data.IntSet.Internal
  ( IntSet (..), Key, empty, singleton, null, size, member, notMember, lookupLT, lookupLE
  , lookupGT, lookupGE, insert, delete, alterF, isSubsetOf, isProperSubsetOf, disjoint, union
  , unions, difference, (\\), intersection, filter, partition, takeWhileAntitone
  , dropWhileAntitone, spanAntitone, split, splitMember, splitRoot, map, mapMonotonic, fold
  , foldr, foldr', foldl, foldl', findMin, findMax, deleteMin, deleteMax, minView, maxView
  , deleteFindMin, deleteFindMax, elems, toList, toAscList, toDescList, fromList, fromAscList
  , fromDistinctAscList
  ) where

import Control.DeepSeq (NFData)
import Data.Bifunctor (bimap)
import Data.Foldable qualified as Foldable
import Data.Maybe (fromMaybe)
import Data.Set (Set)
import Data.Set qualified as Set
import GHC.IsList qualified as IsList
import Prelude hiding (filter, foldl, foldr, map, null)

infixl 9 \\

newtype IntSet = IntSet (Set Int)
  deriving newtype (Eq, Ord, Show, Read, NFData, Semigroup, Monoid)

type Key = Int

empty :: IntSet
empty = IntSet Set.empty

singleton :: Key -> IntSet
singleton key = IntSet (Set.singleton key)

null :: IntSet -> Bool
null (IntSet set) = Set.null set

size :: IntSet -> Int
size (IntSet set) = Set.size set

member :: Key -> IntSet -> Bool
member key (IntSet set) = Set.member key set

notMember :: Key -> IntSet -> Bool
notMember key (IntSet set) = Set.notMember key set

lookupLT :: Key -> IntSet -> Maybe Key
lookupLT key (IntSet set) = Set.lookupLT key set

lookupLE :: Key -> IntSet -> Maybe Key
lookupLE key (IntSet set) = Set.lookupLE key set

lookupGT :: Key -> IntSet -> Maybe Key
lookupGT key (IntSet set) = Set.lookupGT key set

lookupGE :: Key -> IntSet -> Maybe Key
lookupGE key (IntSet set) = Set.lookupGE key set

insert :: Key -> IntSet -> IntSet
insert key (IntSet set) = IntSet (Set.insert key set)

delete :: Key -> IntSet -> IntSet
delete key (IntSet set) = IntSet (Set.delete key set)

alterF :: Functor f => (Bool -> f Bool) -> Key -> IntSet -> f IntSet
alterF decide key (IntSet set) = IntSet <$> Set.alterF decide key set

isSubsetOf :: IntSet -> IntSet -> Bool
isSubsetOf (IntSet first) (IntSet second) = Set.isSubsetOf first second

isProperSubsetOf :: IntSet -> IntSet -> Bool
isProperSubsetOf (IntSet first) (IntSet second) = Set.isProperSubsetOf first second

disjoint :: IntSet -> IntSet -> Bool
disjoint (IntSet first) (IntSet second) = Set.disjoint first second

union :: IntSet -> IntSet -> IntSet
union (IntSet first) (IntSet second) = IntSet (Set.union first second)

unions :: Foldable f => f IntSet -> IntSet
unions = Foldable.foldl' union empty

difference :: IntSet -> IntSet -> IntSet
difference (IntSet first) (IntSet second) = IntSet (Set.difference first second)

(\\) :: IntSet -> IntSet -> IntSet
(\\) = difference

intersection :: IntSet -> IntSet -> IntSet
intersection (IntSet first) (IntSet second) = IntSet (Set.intersection first second)

filter :: (Key -> Bool) -> IntSet -> IntSet
filter test (IntSet set) = IntSet (Set.filter test set)

partition :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
partition test (IntSet set) = bimap IntSet IntSet (Set.partition test set)

takeWhileAntitone :: (Key -> Bool) -> IntSet -> IntSet
takeWhileAntitone test (IntSet set) = IntSet (Set.takeWhileAntitone test set)

dropWhileAntitone :: (Key -> Bool) -> IntSet -> IntSet
dropWhileAntitone test (IntSet set) = IntSet (Set.dropWhileAntitone test set)

spanAntitone :: (Key -> Bool) -> IntSet -> (IntSet, IntSet)
spanAntitone test (IntSet set) = bimap IntSet IntSet (Set.spanAntitone test set)

split :: Key -> IntSet -> (IntSet, IntSet)
split key (IntSet set) = bimap IntSet IntSet (Set.split key set)

splitMember :: Key -> IntSet -> (IntSet, Bool, IntSet)
splitMember key (IntSet set) = case Set.splitMember key set of
  (below, found, above) -> (IntSet below, found, IntSet above)

splitRoot :: IntSet -> [IntSet]
splitRoot (IntSet set) = IntSet <$> Set.splitRoot set

map :: (Key -> Key) -> IntSet -> IntSet
map change (IntSet set) = IntSet (Set.map change set)

mapMonotonic :: (Key -> Key) -> IntSet -> IntSet
mapMonotonic change (IntSet set) = IntSet (Set.mapMonotonic change set)

fold :: (Key -> b -> b) -> b -> IntSet -> b
fold step start (IntSet set) = Set.fold step start set

foldr :: (Key -> b -> b) -> b -> IntSet -> b
foldr step start (IntSet set) = Set.foldr step start set

foldr' :: (Key -> b -> b) -> b -> IntSet -> b
foldr' step start (IntSet set) = Set.foldr' step start set

foldl :: (a -> Key -> a) -> a -> IntSet -> a
foldl step start (IntSet set) = Set.foldl step start set

foldl' :: (a -> Key -> a) -> a -> IntSet -> a
foldl' step start (IntSet set) = Set.foldl' step start set

findMin :: IntSet -> Key
findMin (IntSet set) =
  fromMaybe (error "findMin: empty set has no minimal element") (Set.lookupMin set)

findMax :: IntSet -> Key
findMax (IntSet set) =
  fromMaybe (error "findMax: empty set has no maximal element") (Set.lookupMax set)

deleteMin :: IntSet -> IntSet
deleteMin (IntSet set) = IntSet (Set.deleteMin set)

deleteMax :: IntSet -> IntSet
deleteMax (IntSet set) = IntSet (Set.deleteMax set)

minView :: IntSet -> Maybe (Key, IntSet)
minView (IntSet set) = fmap IntSet <$> Set.minView set

maxView :: IntSet -> Maybe (Key, IntSet)
maxView (IntSet set) = fmap IntSet <$> Set.maxView set

deleteFindMin :: IntSet -> (Key, IntSet)
deleteFindMin set =
  fromMaybe (error "deleteFindMin: empty set has no minimal element") (minView set)

deleteFindMax :: IntSet -> (Key, IntSet)
deleteFindMax set =
  fromMaybe (error "deleteFindMax: empty set has no maximal element") (maxView set)

elems :: IntSet -> [Key]
elems (IntSet set) = Set.elems set

toList :: IntSet -> [Key]
toList (IntSet set) = Set.toList set

toAscList :: IntSet -> [Key]
toAscList (IntSet set) = Set.toAscList set

toDescList :: IntSet -> [Key]
toDescList (IntSet set) = Set.toDescList set

fromList :: [Key] -> IntSet
fromList items = IntSet (Set.fromList items)

fromAscList :: [Key] -> IntSet
fromAscList items = IntSet (Set.fromAscList items)

fromDistinctAscList :: [Key] -> IntSet
fromDistinctAscList items = IntSet (Set.fromDistinctAscList items)

instance IsList.IsList IntSet where
  type Item IntSet = Key
  fromList = fromList
  toList = toList
