{-# LANGUAGE TypeFamilies #-}

-- | A set is a map whose values say nothing, so that one balanced tree serves both.
module Data.Set.Internal
  ( Set (..), empty, singleton, null, size, member, notMember, lookupLT, lookupLE, lookupGT
  , lookupGE, insert, delete, alterF, isSubsetOf, isProperSubsetOf, disjoint, union, unions
  , difference, (\\), intersection, cartesianProduct, disjointUnion, powerSet, filter, partition
  , takeWhileAntitone, dropWhileAntitone, spanAntitone, split, splitMember, splitRoot
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic, fold
  , foldr, foldr', foldl, foldl', lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax
  , minView, maxView, deleteFindMin, deleteFindMax, elems, toList, toAscList, toDescList
  , fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, valid
  ) where

import Control.DeepSeq (NFData (..))
import Data.Foldable qualified as Foldable
import Data.Functor.Classes
import Data.List qualified as List
import Data.Map.Internal (Map)
import Data.Map.Internal qualified as Map
import Data.Maybe (fromMaybe, isJust)
import GHC.IsList qualified as IsList
import Text.Read (Read (..), readListPrecDefault)
import Thunkbook.Containers.FromList
import Prelude hiding (drop, filter, foldl, foldr, map, null, splitAt, take)

infixl 9 \\

newtype Set a = Set (Map a ())

empty :: Set a
empty = Set Map.empty

singleton :: a -> Set a
singleton a = Set (Map.singleton a ())

null :: Set a -> Bool
null (Set tree) = Map.null tree

size :: Set a -> Int
size (Set tree) = Map.size tree

member :: Ord a => a -> Set a -> Bool
member a (Set tree) = Map.member a tree

notMember :: Ord a => a -> Set a -> Bool
notMember a set = not (member a set)

keyOf :: Maybe (a, ()) -> Maybe a
keyOf Nothing = Nothing
keyOf (Just (a, _)) = Just a

lookupLT :: Ord a => a -> Set a -> Maybe a
lookupLT a (Set tree) = keyOf (Map.lookupLT a tree)

lookupLE :: Ord a => a -> Set a -> Maybe a
lookupLE a (Set tree) = keyOf (Map.lookupLE a tree)

lookupGT :: Ord a => a -> Set a -> Maybe a
lookupGT a (Set tree) = keyOf (Map.lookupGT a tree)

lookupGE :: Ord a => a -> Set a -> Maybe a
lookupGE a (Set tree) = keyOf (Map.lookupGE a tree)

insert :: Ord a => a -> Set a -> Set a
insert a (Set tree) = Set (Map.insert a () tree)

delete :: Ord a => a -> Set a -> Set a
delete a (Set tree) = Set (Map.delete a tree)

alterF :: (Ord a, Functor f) => (Bool -> f Bool) -> a -> Set a -> f (Set a)
alterF decide a set = fmap apply (decide present)
  where
    present = member a set
    apply wanted
      | wanted == present = set
      | wanted = insert a set
      | otherwise = delete a set

isSubsetOf :: Ord a => Set a -> Set a -> Bool
isSubsetOf (Set part) (Set whole) = Map.isSubmapOfBy (\_ _ -> True) part whole

isProperSubsetOf :: Ord a => Set a -> Set a -> Bool
isProperSubsetOf part whole = size part < size whole && isSubsetOf part whole

disjoint :: Ord a => Set a -> Set a -> Bool
disjoint (Set first) (Set second) = Map.disjoint first second

union :: Ord a => Set a -> Set a -> Set a
union (Set first) (Set second) = Set (Map.union first second)

unions :: (Foldable f, Ord a) => f (Set a) -> Set a
unions = Foldable.foldl' union empty

difference :: Ord a => Set a -> Set a -> Set a
difference (Set first) (Set second) = Set (Map.difference first second)

(\\) :: Ord a => Set a -> Set a -> Set a
(\\) = difference

intersection :: Ord a => Set a -> Set a -> Set a
intersection (Set first) (Set second) = Set (Map.intersection first second)

cartesianProduct :: Set a -> Set b -> Set (a, b)
cartesianProduct firsts seconds = fromDistinctAscList (liftA2 (,) (toList firsts) (toList seconds))

-- | Every element of the first set must be below every element of the second.
append :: Set a -> Set a -> Set a
append (Set lower) (Set higher) = Set (Map.link2 lower higher)

disjointUnion :: Set a -> Set b -> Set (Either a b)
disjointUnion lefts rights = append (mapMonotonic Left lefts) (mapMonotonic Right rights)

powerSet :: Set a -> Set (Set a)
powerSet set = prepend empty (foldr' addLeast empty set)
  where
    -- The non-empty subsets that start with the least element come before those that lack it.
    addLeast a subsets = append (prepend (singleton a) (mapMonotonic (prepend a) subsets)) subsets

    prepend :: b -> Set b -> Set b
    prepend least (Set tree) = Set (Map.link least () Map.empty tree)

filter :: (a -> Bool) -> Set a -> Set a
filter test (Set tree) = Set (Map.filterWithKey (\a _ -> test a) tree)

wrapBoth :: (Map a (), Map a ()) -> (Set a, Set a)
wrapBoth (first, second) = (Set first, Set second)

partition :: (a -> Bool) -> Set a -> (Set a, Set a)
partition test (Set tree) = wrapBoth (Map.partitionWithKey (\a _ -> test a) tree)

takeWhileAntitone :: (a -> Bool) -> Set a -> Set a
takeWhileAntitone test (Set tree) = Set (Map.takeWhileAntitone test tree)

dropWhileAntitone :: (a -> Bool) -> Set a -> Set a
dropWhileAntitone test (Set tree) = Set (Map.dropWhileAntitone test tree)

spanAntitone :: (a -> Bool) -> Set a -> (Set a, Set a)
spanAntitone test (Set tree) = wrapBoth (Map.spanAntitone test tree)

split :: Ord a => a -> Set a -> (Set a, Set a)
split a (Set tree) = wrapBoth (Map.split a tree)

splitMember :: Ord a => a -> Set a -> (Set a, Bool, Set a)
splitMember a (Set tree) = case Map.splitLookup a tree of
  (below, found, above) -> (Set below, isJust found, Set above)

splitRoot :: Set a -> [Set a]
splitRoot (Set tree) = fmap Set (Map.splitRoot tree)

lookupIndex :: Ord a => a -> Set a -> Maybe Int
lookupIndex a (Set tree) = Map.lookupIndex a tree

findIndex :: Ord a => a -> Set a -> Int
findIndex a set = fromMaybe (error "Set.findIndex: element is not in the set") (lookupIndex a set)

elemAt :: Int -> Set a -> a
elemAt index (Set tree)
  | index < 0 || index >= Map.size tree = error "Set.elemAt: index out of range"
  | otherwise = fst (Map.elemAt index tree)

deleteAt :: Int -> Set a -> Set a
deleteAt index (Set tree)
  | index < 0 || index >= Map.size tree = error "Set.deleteAt: index out of range"
  | otherwise = Set (Map.deleteAt index tree)

take :: Int -> Set a -> Set a
take count (Set tree) = Set (Map.take count tree)

drop :: Int -> Set a -> Set a
drop count (Set tree) = Set (Map.drop count tree)

splitAt :: Int -> Set a -> (Set a, Set a)
splitAt count (Set tree) = wrapBoth (Map.splitAt count tree)

map :: Ord b => (a -> b) -> Set a -> Set b
map change (Set tree) = Set (Map.mapKeys change tree)

mapMonotonic :: (a -> b) -> Set a -> Set b
mapMonotonic change (Set tree) = Set (Map.mapKeysMonotonic change tree)

fold :: (a -> b -> b) -> b -> Set a -> b
fold = foldr

foldr :: (a -> b -> b) -> b -> Set a -> b
foldr step end (Set tree) = Map.foldrWithKey (\a _ rest -> step a rest) end tree

foldr' :: (a -> b -> b) -> b -> Set a -> b
foldr' step end (Set tree) = Map.foldrWithKey' (\a _ rest -> step a rest) end tree

foldl :: (a -> b -> a) -> a -> Set b -> a
foldl step start (Set tree) = Map.foldlWithKey (\done b _ -> step done b) start tree

foldl' :: (a -> b -> a) -> a -> Set b -> a
foldl' step start (Set tree) = Map.foldlWithKey' (\done b _ -> step done b) start tree

lookupMin :: Set a -> Maybe a
lookupMin (Set tree) = keyOf (Map.lookupMin tree)

lookupMax :: Set a -> Maybe a
lookupMax (Set tree) = keyOf (Map.lookupMax tree)

findMin :: Set a -> a
findMin set = fromMaybe (error "Set.findMin: empty set has no minimal element") (lookupMin set)

findMax :: Set a -> a
findMax set = fromMaybe (error "Set.findMax: empty set has no maximal element") (lookupMax set)

deleteMin :: Set a -> Set a
deleteMin (Set tree) = Set (Map.deleteMin tree)

deleteMax :: Set a -> Set a
deleteMax (Set tree) = Set (Map.deleteMax tree)

minView :: Set a -> Maybe (a, Set a)
minView set = fmap (,deleteMin set) (lookupMin set)

maxView :: Set a -> Maybe (a, Set a)
maxView set = fmap (,deleteMax set) (lookupMax set)

deleteFindMin :: Set a -> (a, Set a)
deleteFindMin set = fromMaybe (missing, empty) (minView set)
  where
    missing = error "Set.deleteFindMin: can not return the minimal element of an empty set"

deleteFindMax :: Set a -> (a, Set a)
deleteFindMax set = fromMaybe (missing, empty) (maxView set)
  where
    missing = error "Set.deleteFindMax: can not return the maximal element of an empty set"

elems :: Set a -> [a]
elems = toAscList

toList :: Set a -> [a]
toList = toAscList

toAscList :: Set a -> [a]
toAscList (Set tree) = Map.keys tree

toDescList :: Set a -> [a]
toDescList = foldl (flip (:)) []

entries :: [a] -> [(a, ())]
entries = fmap (,())

fromList :: Ord a => [a] -> Set a
fromList items = Set (Map.fromList (entries items))

fromAscList :: Eq a => [a] -> Set a
fromAscList items = fromDistinctAscList [first | first : _ <- List.group items]

fromDescList :: Eq a => [a] -> Set a
fromDescList items = fromDistinctDescList [first | first : _ <- List.group items]

fromDistinctAscList :: [a] -> Set a
fromDistinctAscList items = Set (Map.fromDistinctAscList (entries items))

fromDistinctDescList :: [a] -> Set a
fromDistinctDescList items = Set (Map.fromDistinctDescList (entries items))

valid :: Ord a => Set a -> Bool
valid (Set tree) = Map.valid tree

instance NFData a => NFData (Set a) where
  rnf (Set tree) = rnf tree

instance Eq a => Eq (Set a) where
  first == second = size first == size second && toList first == toList second

instance Ord a => Ord (Set a) where
  compare first second = compare (toList first) (toList second)

instance Show a => Show (Set a) where
  showsPrec precedence set = showsFromList precedence (shows (toList set))

instance (Read a, Ord a) => Read (Set a) where
  readPrec = readFromList fromList
  readListPrec = readListPrecDefault

instance Eq1 Set where
  liftEq same first second = liftEq same (toList first) (toList second)

instance Ord1 Set where
  liftCompare order first second = liftCompare order (toList first) (toList second)

instance Show1 Set where
  liftShowsPrec _ showsAs precedence set = showsFromList precedence (showsAs (toList set))

instance Ord a => Semigroup (Set a) where
  (<>) = union

instance Ord a => Monoid (Set a) where
  mempty = empty
  mconcat = unions

instance Foldable Set where
  foldMap summarise (Set tree) = Map.foldMapWithKey (\a _ -> summarise a) tree
  foldr = foldr
  foldr' = foldr'
  foldl = foldl
  foldl' = foldl'
  length = size
  null = null
  toList = toList
  sum = foldl' (+) 0
  product = foldl' (*) 1
  minimum = findMin
  maximum = findMax

instance Ord a => IsList.IsList (Set a) where
  type Item (Set a) = a
  fromList = fromList
  toList = toList
