{-# LANGUAGE TypeFamilies #-}

-- | Maps as weight-balanced trees (Adams, "Efficient sets: a balancing act"). Sets, and the maps
-- and sets of integers, are built on the same tree.
module Data.Map.Internal
  ( Map (..), bin, withLeft, withRight, link, link2, valid, null, size, lookup, member
  , notMember, findWithDefault, (!), (!?), lookupLT, lookupLE, lookupGT, lookupGE, empty
  , singleton, insert, insertWith, insertWithKey, insertLookupWithKey, delete, adjust
  , adjustWithKey, update, updateWithKey, updateLookupWithKey, alter, alterF, lookupIndex
  , findIndex, elemAt, updateAt, deleteAt, take, drop, splitAt, lookupMin, lookupMax, findMin
  , findMax, deleteMin, deleteMax, updateMin, updateMax, updateMinWithKey, updateMaxWithKey
  , minViewWithKey, maxViewWithKey, minView, maxView, deleteFindMin, deleteFindMax, splitLookup
  , split, splitRoot, takeWhileAntitone, dropWhileAntitone, spanAntitone, union, unionWith
  , unionWithKey, unions, unionsWith, difference, (\\), differenceWith, differenceWithKey
  , intersection, intersectionWith, intersectionWithKey, mergeWithKey, disjoint, compose
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, filter, filterWithKey
  , partition, partitionWithKey, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, map
  , mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey
  , mapAccumRWithKey, mapKeys, mapKeysWith, mapKeysMonotonic, foldr, foldr', foldl, foldl'
  , foldrWithKey, foldrWithKey', foldlWithKey, foldlWithKey', foldMapWithKey, elems, keys
  , assocs, toList, toAscList, toDescList, fromList, fromListWith, fromListWithKey
  , fromDistinctAscList, fromAscList, fromAscListWith, fromAscListWithKey, fromDistinctDescList
  , fromDescList, fromDescListWith, fromDescListWithKey
  ) where

import Control.Applicative (liftA3, (<|>))
import Control.DeepSeq (NFData (..))
import Data.Foldable qualified as Foldable
import Data.Functor.Classes
import Data.List qualified as List
import Data.Maybe (fromMaybe, isNothing)
import GHC.IsList qualified as IsList
import Text.Read (Read (..), readListPrecDefault)
import Thunkbook.Containers.FromList
import Prelude hiding (drop, filter, foldl, foldr, lookup, map, null, splitAt, take)

infixl 9 !, !?, \\

type role Map nominal representational

-- | A node holds its subtree's size. Neither child is more than three times the size of the other.
data Map k a
  = Bin !Int !k a !(Map k a) !(Map k a)
  | Tip

--------------------------------------------------------------------------------
-- Balancing

-- | For subtrees that are in balance.
bin :: k -> a -> Map k a -> Map k a -> Map k a
bin k a left right = Bin (size left + size right + 1) k a left right

outweighs :: Int -> Int -> Bool
outweighs heavy light = heavy > 3 * light && heavy > 1

-- | A node with a new left subtree that one rotation can bring into balance. The right subtree's
-- size is worked out, not read, which spares a cache miss at each level of a large map.
withLeft :: Map k a -> Map k a -> Map k a
withLeft Tip !left = left
withLeft (Bin total k a old right) left
  | leftSize `outweighs` rightSize = rotateRight k a left right
  | rightSize `outweighs` leftSize = rotateLeft k a left right
  | otherwise = Bin (leftSize + rightSize + 1) k a left right
  where
    !leftSize = size left
    !rightSize = total - size old - 1

-- | The mirror image of 'withLeft'.
withRight :: Map k a -> Map k a -> Map k a
withRight Tip !right = right
withRight (Bin total k a left old) right
  | leftSize `outweighs` rightSize = rotateRight k a left right
  | rightSize `outweighs` leftSize = rotateLeft k a left right
  | otherwise = Bin (leftSize + rightSize + 1) k a left right
  where
    !leftSize = total - size old - 1
    !rightSize = size right

rotateRight :: k -> a -> Map k a -> Map k a -> Map k a
rotateRight k a Tip right = bin k a Tip right
rotateRight k a (Bin _ lk la outer inner) right = case inner of
  Bin innerSize ik ia innerLeft innerRight
    | innerSize >= 2 * size outer ->
        bin ik ia (bin lk la outer innerLeft) (bin k a innerRight right)
  _ -> bin lk la outer (bin k a inner right)

rotateLeft :: k -> a -> Map k a -> Map k a -> Map k a
rotateLeft k a left Tip = bin k a left Tip
rotateLeft k a left (Bin _ rk ra inner outer) = case inner of
  Bin innerSize ik ia innerLeft innerRight
    | innerSize >= 2 * size outer ->
        bin ik ia (bin k a left innerLeft) (bin rk ra innerRight outer)
  _ -> bin rk ra (bin k a left inner) outer

-- | Joins subtrees of any sizes round an entry that lies between them.
link :: k -> a -> Map k a -> Map k a -> Map k a
link !k a !left !right
  | Bin leftSize _ _ _ inner <- left, leftSize `outweighs` size right =
      withRight left (link k a inner right)
  | Bin rightSize _ _ inner _ <- right, rightSize `outweighs` size left =
      withLeft right (link k a left inner)
  | otherwise = bin k a left right

-- | Joins subtrees of any sizes, where every key of the first is below every key of the second.
link2 :: Map k a -> Map k a -> Map k a
link2 Tip right = right
link2 left right = case lookupMin right of
  Nothing -> left
  Just (k, a) -> link k a left (deleteMin right)

linkMaybe :: k -> Maybe a -> Map k a -> Map k a -> Map k a
linkMaybe _ Nothing left right = link2 left right
linkMaybe k (Just a) left right = link k a left right

-- | Whether the keys are in order, the sizes right and the subtrees in balance.
valid :: Ord k => Map k a -> Bool
valid tree = and (zipWith (<) (keys tree) (List.drop 1 (keys tree))) && isSound tree
  where
    isSound Tip = True
    isSound (Bin total _ _ left right) =
      total == size left + size right + 1
        && not (size left `outweighs` size right || size right `outweighs` size left)
        && isSound left
        && isSound right

--------------------------------------------------------------------------------
-- Queries

null :: Map k a -> Bool
null Tip = True
null _ = False

size :: Map k a -> Int
size Tip = 0
size (Bin total _ _ _ _) = total

lookup :: Ord k => k -> Map k a -> Maybe a
lookup !_ Tip = Nothing
lookup key (Bin _ k a left right) = case compare key k of
  LT -> lookup key left
  GT -> lookup key right
  EQ -> Just a

member :: Ord k => k -> Map k a -> Bool
member !_ Tip = False
member key (Bin _ k _ left right) = case compare key k of
  LT -> member key left
  GT -> member key right
  EQ -> True

notMember :: Ord k => k -> Map k a -> Bool
notMember key tree = not (member key tree)

findWithDefault :: Ord k => a -> k -> Map k a -> a
findWithDefault absent key tree = case lookup key tree of
  Nothing -> absent
  Just a -> a

(!) :: Ord k => Map k a -> k -> a
tree ! key = case lookup key tree of
  Nothing -> error "Map.!: given key is not an element in the map"
  Just a -> a

(!?) :: Ord k => Map k a -> k -> Maybe a
tree !? key = lookup key tree

-- | The last entry whose key passes a test that holds of the keys up to some point.
lastWhile :: (k -> Bool) -> Map k v -> Maybe (k, v)
lastWhile test = go Nothing
  where
    go best Tip = best
    go best (Bin _ k a left right)
      | test k = go (Just (k, a)) right
      | otherwise = go best left

-- | The first entry whose key passes a test that holds of the keys from some point on.
firstOnce :: (k -> Bool) -> Map k v -> Maybe (k, v)
firstOnce test = go Nothing
  where
    go best Tip = best
    go best (Bin _ k a left right)
      | test k = go (Just (k, a)) left
      | otherwise = go best right

lookupLT :: Ord k => k -> Map k v -> Maybe (k, v)
lookupLT !key = lastWhile (< key)

lookupLE :: Ord k => k -> Map k v -> Maybe (k, v)
lookupLE !key = lastWhile (<= key)

lookupGT :: Ord k => k -> Map k v -> Maybe (k, v)
lookupGT !key = firstOnce (> key)

lookupGE :: Ord k => k -> Map k v -> Maybe (k, v)
lookupGE !key = firstOnce (>= key)

--------------------------------------------------------------------------------
-- One key at a time

empty :: Map k a
empty = Tip

singleton :: k -> a -> Map k a
singleton k a = Bin 1 k a Tip Tip

insert :: Ord k => k -> a -> Map k a -> Map k a
insert !key value Tip = Bin 1 key value Tip Tip
insert key value node@(Bin total k _ left right) = case compare key k of
  LT -> withLeft node (insert key value left)
  GT -> withRight node (insert key value right)
  EQ -> Bin total key value left right

insertWith :: Ord k => (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith _ !key value Tip = Bin 1 key value Tip Tip
insertWith combine key value node@(Bin total k a left right) = case compare key k of
  LT -> withLeft node (insertWith combine key value left)
  GT -> withRight node (insertWith combine key value right)
  EQ -> Bin total key (combine value a) left right

insertWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey combine key = insertWith (combine key) key

insertLookupWithKey :: Ord k => (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey combine key value tree =
  strictPair (lookup key tree) (insertWithKey combine key value tree)

strictPair :: a -> b -> (a, b)
strictPair !first !second = (first, second)

delete :: Ord k => k -> Map k a -> Map k a
delete !_ Tip = Tip
delete key node@(Bin _ k _ left right) = case compare key k of
  LT -> withLeft node (delete key left)
  GT -> withRight node (delete key right)
  EQ -> link2 left right

adjust :: Ord k => (a -> a) -> k -> Map k a -> Map k a
adjust change = adjustWithKey (\_ a -> change a)

adjustWithKey :: Ord k => (k -> a -> a) -> k -> Map k a -> Map k a
adjustWithKey _ !_ Tip = Tip
adjustWithKey change key (Bin total k a left right) = case compare key k of
  LT -> Bin total k a (adjustWithKey change key left) right
  GT -> Bin total k a left (adjustWithKey change key right)
  EQ -> Bin total k (change k a) left right

update :: Ord k => (a -> Maybe a) -> k -> Map k a -> Map k a
update change = updateWithKey (\_ a -> change a)

updateWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> Map k a
updateWithKey _ !_ Tip = Tip
updateWithKey change key node@(Bin _ k a left right) = case compare key k of
  LT -> withLeft node (updateWithKey change key left)
  GT -> withRight node (updateWithKey change key right)
  EQ -> linkMaybe k (change k a) left right

-- | Gives the new value, or the old one if it is deleted.
updateLookupWithKey :: Ord k => (k -> a -> Maybe a) -> k -> Map k a -> (Maybe a, Map k a)
updateLookupWithKey change key tree =
  strictPair (lookup key updated <|> lookup key tree) updated
  where
    updated = updateWithKey change key tree

alter :: Ord k => (Maybe a -> Maybe a) -> k -> Map k a -> Map k a
alter change !key Tip = maybe Tip (singleton key) (change Nothing)
alter change key node@(Bin _ k a left right) = case compare key k of
  LT -> withLeft node (alter change key left)
  GT -> withRight node (alter change key right)
  EQ -> linkMaybe k (change (Just a)) left right

alterF :: (Functor f, Ord k) => (Maybe a -> f (Maybe a)) -> k -> Map k a -> f (Map k a)
alterF change !key tree = fmap (\new -> alter (const new) key tree) (change (lookup key tree))

--------------------------------------------------------------------------------
-- Positions

lookupIndex :: Ord k => k -> Map k a -> Maybe Int
lookupIndex !key = go 0
  where
    go !_ Tip = Nothing
    go before (Bin _ k _ left right) = case compare key k of
      LT -> go before left
      GT -> go (before + size left + 1) right
      EQ -> Just $! before + size left

findIndex :: Ord k => k -> Map k a -> Int
findIndex key tree =
  fromMaybe (error "Map.findIndex: element is not in the map") (lookupIndex key tree)

elemAt :: Int -> Map k a -> (k, a)
elemAt !_ Tip = error "Map.elemAt: index out of range"
elemAt index (Bin _ k a left right) = case compare index (size left) of
  LT -> elemAt index left
  GT -> elemAt (index - size left - 1) right
  EQ -> (k, a)

updateAt :: (k -> a -> Maybe a) -> Int -> Map k a -> Map k a
updateAt _ !_ Tip = error "Map.updateAt: index out of range"
updateAt change index node@(Bin _ k a left right) = case compare index (size left) of
  LT -> withLeft node (updateAt change index left)
  GT -> withRight node (updateAt change (index - size left - 1) right)
  EQ -> linkMaybe k (change k a) left right

deleteAt :: Int -> Map k a -> Map k a
deleteAt index tree
  | index < 0 || index >= size tree = error "Map.deleteAt: index out of range"
  | otherwise = updateAt (\_ _ -> Nothing) index tree

take :: Int -> Map k a -> Map k a
take _ Tip = Tip
take count tree@(Bin total k a left right)
  | count >= total = tree
  | count <= size left = take count left
  | otherwise = link k a left (take (count - size left - 1) right)

drop :: Int -> Map k a -> Map k a
drop _ Tip = Tip
drop count tree@(Bin _ k a left right)
  | count <= 0 = tree
  | count <= size left = link k a (drop count left) right
  | otherwise = drop (count - size left - 1) right

splitAt :: Int -> Map k a -> (Map k a, Map k a)
splitAt count tree = strictPair (take count tree) (drop count tree)

--------------------------------------------------------------------------------
-- The least and greatest keys

lookupMin :: Map k a -> Maybe (k, a)
lookupMin Tip = Nothing
lookupMin (Bin _ k a Tip _) = Just (k, a)
lookupMin (Bin _ _ _ left _) = lookupMin left

lookupMax :: Map k a -> Maybe (k, a)
lookupMax Tip = Nothing
lookupMax (Bin _ k a _ Tip) = Just (k, a)
lookupMax (Bin _ _ _ _ right) = lookupMax right

findMin :: Map k a -> (k, a)
findMin tree = fromMaybe (error "Map.findMin: empty map has no minimal element") (lookupMin tree)

findMax :: Map k a -> (k, a)
findMax tree = fromMaybe (error "Map.findMax: empty map has no maximal element") (lookupMax tree)

deleteMin :: Map k a -> Map k a
deleteMin Tip = Tip
deleteMin (Bin _ _ _ Tip right) = right
deleteMin node@(Bin _ _ _ left _) = withLeft node (deleteMin left)

deleteMax :: Map k a -> Map k a
deleteMax Tip = Tip
deleteMax (Bin _ _ _ left Tip) = left
deleteMax node@(Bin _ _ _ _ right) = withRight node (deleteMax right)

updateMin :: (a -> Maybe a) -> Map k a -> Map k a
updateMin change = updateMinWithKey (\_ a -> change a)

updateMax :: (a -> Maybe a) -> Map k a -> Map k a
updateMax change = updateMaxWithKey (\_ a -> change a)

updateMinWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMinWithKey change tree = if null tree then tree else updateAt change 0 tree

updateMaxWithKey :: (k -> a -> Maybe a) -> Map k a -> Map k a
updateMaxWithKey change tree = if null tree then tree else updateAt change (size tree - 1) tree

minViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
minViewWithKey tree = fmap (,deleteMin tree) (lookupMin tree)

maxViewWithKey :: Map k a -> Maybe ((k, a), Map k a)
maxViewWithKey tree = fmap (,deleteMax tree) (lookupMax tree)

minView :: Map k a -> Maybe (a, Map k a)
minView tree = fmap (\(_, a) -> (a, deleteMin tree)) (lookupMin tree)

maxView :: Map k a -> Maybe (a, Map k a)
maxView tree = fmap (\(_, a) -> (a, deleteMax tree)) (lookupMax tree)

deleteFindMin :: Map k a -> ((k, a), Map k a)
deleteFindMin tree = fromMaybe (missing, Tip) (minViewWithKey tree)
  where
    missing = error "Map.deleteFindMin: can not return the minimal element of an empty map"

deleteFindMax :: Map k a -> ((k, a), Map k a)
deleteFindMax tree = fromMaybe (missing, Tip) (maxViewWithKey tree)
  where
    missing = error "Map.deleteFindMax: can not return the maximal element of an empty map"

--------------------------------------------------------------------------------
-- Splitting

-- | What lies below a key, at it and above it.
data Split k a = Split !(Map k a) !(Maybe a) !(Map k a)

splitAround :: Ord k => k -> Map k a -> Split k a
splitAround !_ Tip = Split Tip Nothing Tip
splitAround key (Bin _ k a left right) = case compare key k of
  LT -> case splitAround key left of
    Split below found above -> Split below found (link k a above right)
  GT -> case splitAround key right of
    Split below found above -> Split (link k a left below) found above
  EQ -> Split left (Just a) right

splitLookup :: Ord k => k -> Map k a -> (Map k a, Maybe a, Map k a)
splitLookup key tree = case splitAround key tree of
  Split below found above -> (below, found, above)

split :: Ord k => k -> Map k a -> (Map k a, Map k a)
split key tree = case splitAround key tree of
  Split below _ above -> (below, above)

splitRoot :: Map k b -> [Map k b]
splitRoot Tip = []
splitRoot (Bin _ k a left right) = [left, singleton k a, right]

takeWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
takeWhileAntitone _ Tip = Tip
takeWhileAntitone test (Bin _ k a left right)
  | test k = link k a left (takeWhileAntitone test right)
  | otherwise = takeWhileAntitone test left

dropWhileAntitone :: (k -> Bool) -> Map k a -> Map k a
dropWhileAntitone test tree = snd (spanAntitone test tree)

spanAntitone :: (k -> Bool) -> Map k a -> (Map k a, Map k a)
spanAntitone test tree = strictPair taken (drop (size taken) tree)
  where
    taken = takeWhileAntitone test tree

--------------------------------------------------------------------------------
-- Two maps at once. Each splits one map at the other's root, which takes O(m log (n/m + 1)).

union :: Ord k => Map k a -> Map k a -> Map k a
union Tip second = second
union first Tip = first
union (Bin 1 k a _ _) second = insert k a second
union (Bin _ k a left right) second = case splitAround k second of
  Split below _ above -> link k a (union left below) (union right above)

unionWith :: Ord k => (a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWith combine = unionWithKey (\_ a b -> combine a b)

unionWithKey :: Ord k => (k -> a -> a -> a) -> Map k a -> Map k a -> Map k a
unionWithKey combine = mergeWithKey (\k a b -> Just (combine k a b)) id id

unions :: (Foldable f, Ord k) => f (Map k a) -> Map k a
unions = Foldable.foldl' union Tip

unionsWith :: (Foldable f, Ord k) => (a -> a -> a) -> f (Map k a) -> Map k a
unionsWith combine = Foldable.foldl' (unionWith combine) Tip

difference :: Ord k => Map k a -> Map k b -> Map k a
difference = differenceWithKey (\_ _ _ -> Nothing)

(\\) :: Ord k => Map k a -> Map k b -> Map k a
(\\) = difference

differenceWith :: Ord k => (a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWith combine = differenceWithKey (\_ a b -> combine a b)

differenceWithKey :: Ord k => (k -> a -> b -> Maybe a) -> Map k a -> Map k b -> Map k a
differenceWithKey combine = mergeWithKey combine id (const Tip)

intersection :: Ord k => Map k a -> Map k b -> Map k a
intersection = mergeWithKey (\_ a _ -> Just a) (const Tip) (const Tip)

intersectionWith :: Ord k => (a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWith combine = intersectionWithKey (\_ a b -> combine a b)

intersectionWithKey :: Ord k => (k -> a -> b -> c) -> Map k a -> Map k b -> Map k c
intersectionWithKey combine = mergeWithKey (\k a b -> Just (combine k a b)) (const Tip) (const Tip)

mergeWithKey ::
  Ord k =>
  (k -> a -> b -> Maybe c) -> (Map k a -> Map k c) -> (Map k b -> Map k c) ->
  Map k a -> Map k b -> Map k c
mergeWithKey both onlyFirst onlySecond = go
  where
    go Tip Tip = Tip
    go Tip second = onlySecond second
    go first Tip = onlyFirst first
    go (Bin _ k a left right) second = case splitAround k second of
      Split below found above ->
        let !merged = case found of
              Just b -> both k a b
              Nothing -> soleValue (onlyFirst (singleton k a))
         in linkMaybe k merged (go left below) (go right above)
    soleValue Tip = Nothing
    soleValue (Bin _ _ c _ _) = Just c

disjoint :: Ord k => Map k a -> Map k b -> Bool
disjoint Tip _ = True
disjoint _ Tip = True
disjoint (Bin _ k _ left right) second = case splitAround k second of
  Split below found above -> isNothing found && disjoint left below && disjoint right above

compose :: Ord b => Map b c -> Map a b -> Map a c
compose outer = mapMaybe (outer !?)

isSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isSubmapOf = isSubmapOfBy (==)

isSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isSubmapOfBy _ Tip _ = True
isSubmapOfBy fits (Bin total k a left right) whole =
  total <= size whole && case splitAround k whole of
    Split below found above ->
      any (fits a) found && isSubmapOfBy fits left below && isSubmapOfBy fits right above

isProperSubmapOf :: (Ord k, Eq a) => Map k a -> Map k a -> Bool
isProperSubmapOf = isProperSubmapOfBy (==)

isProperSubmapOfBy :: Ord k => (a -> b -> Bool) -> Map k a -> Map k b -> Bool
isProperSubmapOfBy fits part whole = size part < size whole && isSubmapOfBy fits part whole

--------------------------------------------------------------------------------
-- Filtering

filter :: (a -> Bool) -> Map k a -> Map k a
filter test = filterWithKey (\_ a -> test a)

filterWithKey :: (k -> a -> Bool) -> Map k a -> Map k a
filterWithKey test = mapMaybeWithKey (\k a -> if test k a then Just a else Nothing)

partition :: (a -> Bool) -> Map k a -> (Map k a, Map k a)
partition test = partitionWithKey (\_ a -> test a)

partitionWithKey :: (k -> a -> Bool) -> Map k a -> (Map k a, Map k a)
partitionWithKey test = mapEitherWithKey (\k a -> if test k a then Left a else Right a)

mapMaybe :: (a -> Maybe b) -> Map k a -> Map k b
mapMaybe change = mapMaybeWithKey (\_ a -> change a)

mapMaybeWithKey :: (k -> a -> Maybe b) -> Map k a -> Map k b
mapMaybeWithKey change = go
  where
    go Tip = Tip
    go (Bin _ k a left right) = linkMaybe k (change k a) (go left) (go right)

mapEither :: (a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEither change = mapEitherWithKey (\_ a -> change a)

mapEitherWithKey :: (k -> a -> Either b c) -> Map k a -> (Map k b, Map k c)
mapEitherWithKey change = go
  where
    go Tip = (Tip, Tip)
    go (Bin _ k a left right) = case (go left, go right) of
      ((leftBs, leftCs), (rightBs, rightCs)) -> case change k a of
        Left b -> strictPair (link k b leftBs rightBs) (link2 leftCs rightCs)
        Right c -> strictPair (link2 leftBs rightBs) (link k c leftCs rightCs)

--------------------------------------------------------------------------------
-- Mapping

map :: (a -> b) -> Map k a -> Map k b
map change = mapWithKey (\_ a -> change a)

mapWithKey :: (k -> a -> b) -> Map k a -> Map k b
mapWithKey change = go
  where
    go Tip = Tip
    go (Bin total k a left right) = Bin total k (change k a) (go left) (go right)

traverseWithKey :: Applicative t => (k -> a -> t b) -> Map k a -> t (Map k b)
traverseWithKey visit = go
  where
    go Tip = pure Tip
    go (Bin 1 k a _ _) = singleton k <$> visit k a
    go (Bin total k a left right) = liftA3 (flip (Bin total k)) (go left) (visit k a) (go right)

traverseMaybeWithKey :: Applicative f => (k -> a -> f (Maybe b)) -> Map k a -> f (Map k b)
traverseMaybeWithKey visit tree = mapMaybe id <$> traverseWithKey visit tree

mapAccum :: (a -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccum step = mapAccumWithKey (\state _ b -> step state b)

mapAccumWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumWithKey _ state Tip = (state, Tip)
mapAccumWithKey step state (Bin total k b left right) = (final, Bin total k c newLeft newRight)
  where
    (before, newLeft) = mapAccumWithKey step state left
    (after, c) = step before k b
    (final, newRight) = mapAccumWithKey step after right

mapAccumRWithKey :: (a -> k -> b -> (a, c)) -> a -> Map k b -> (a, Map k c)
mapAccumRWithKey step state tree = fmap mirror (mapAccumWithKey step state (mirror tree))

-- | The tree with its keys in the opposite order.
mirror :: Map k a -> Map k a
mirror Tip = Tip
mirror (Bin total k a left right) = Bin total k a (mirror right) (mirror left)

mapKeys :: Ord k2 => (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeys change tree = fromList [(change k, a) | (k, a) <- toList tree]

mapKeysWith :: Ord k2 => (a -> a -> a) -> (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysWith combine change tree = fromListWith combine [(change k, a) | (k, a) <- toList tree]

mapKeysMonotonic :: (k1 -> k2) -> Map k1 a -> Map k2 a
mapKeysMonotonic change = go
  where
    go Tip = Tip
    go (Bin total k a left right) = Bin total (change k) a (go left) (go right)

--------------------------------------------------------------------------------
-- Folds

foldr :: (a -> b -> b) -> b -> Map k a -> b
foldr step = foldrWithKey (\_ a rest -> step a rest)

foldr' :: (a -> b -> b) -> b -> Map k a -> b
foldr' step = foldrWithKey' (\_ a rest -> step a rest)

foldl :: (a -> b -> a) -> a -> Map k b -> a
foldl step = foldlWithKey (\done _ b -> step done b)

foldl' :: (a -> b -> a) -> a -> Map k b -> a
foldl' step = foldlWithKey' (\done _ b -> step done b)

foldrWithKey :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey step = go
  where
    go rest Tip = rest
    go rest (Bin _ k a left right) = go (step k a (go rest right)) left

foldrWithKey' :: (k -> a -> b -> b) -> b -> Map k a -> b
foldrWithKey' step = go
  where
    go !rest Tip = rest
    go rest (Bin _ k a left right) = let !later = go rest right in go (step k a later) left

foldlWithKey :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey step = go
  where
    go done Tip = done
    go done (Bin _ k b left right) = go (step (go done left) k b) right

foldlWithKey' :: (a -> k -> b -> a) -> a -> Map k b -> a
foldlWithKey' step = go
  where
    go !done Tip = done
    go done (Bin _ k b left right) = let !earlier = go done left in go (step earlier k b) right

foldMapWithKey :: Monoid m => (k -> a -> m) -> Map k a -> m
foldMapWithKey summarise = go
  where
    go Tip = mempty
    go (Bin 1 k a _ _) = summarise k a
    go (Bin _ k a left right) = go left `mappend` (summarise k a `mappend` go right)

--------------------------------------------------------------------------------
-- Lists

elems :: Map k a -> [a]
elems = foldr (:) []

keys :: Map k a -> [k]
keys = foldrWithKey (\k _ rest -> k : rest) []

assocs :: Map k a -> [(k, a)]
assocs = toAscList

toList :: Map k a -> [(k, a)]
toList = toAscList

toAscList :: Map k a -> [(k, a)]
toAscList = foldrWithKey (\k a rest -> (k, a) : rest) []

toDescList :: Map k a -> [(k, a)]
toDescList = foldlWithKey (\rest k a -> (k, a) : rest) []

-- | The right edge of a tree that is being built in ascending order, from the bottom up: entries
-- that have a complete left subtree and are waiting for their right one.
data Edge k a = Root | Waiting !(Map k a) !k a !(Edge k a)

-- | Adds a greatest entry. Subtrees pair up like the carries of a binary counter.
extend :: Edge k a -> k -> a -> Edge k a
extend edge key value = go Tip edge
  where
    go !right (Waiting left k a above) | size left == size right = go (bin k a left right) above
    go left above = Waiting left key value above

finish :: Edge k a -> Map k a
finish = go Tip
  where
    go !right Root = right
    go right (Waiting left k a above) = go (link k a left right) above

-- | Takes linear time for as long as the keys ascend.
fromList :: Ord k => [(k, a)] -> Map k a
fromList = go Root
  where
    go !edge [] = finish edge
    go edge entries@((key, value) : later) = case edge of
      Waiting _ greatest _ _
        | key <= greatest -> List.foldl' (\tree (k, a) -> insert k a tree) (finish edge) entries
      _ -> go (extend edge key value) later

fromListWith :: Ord k => (a -> a -> a) -> [(k, a)] -> Map k a
fromListWith combine = List.foldl' (\tree (k, a) -> insertWith combine k a tree) Tip

fromListWithKey :: Ord k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromListWithKey combine = List.foldl' (\tree (k, a) -> insertWithKey combine k a tree) Tip

fromDistinctAscList :: [(k, a)] -> Map k a
fromDistinctAscList entries = finish (List.foldl' (\edge (k, a) -> extend edge k a) Root entries)

fromAscList :: Eq k => [(k, a)] -> Map k a
fromAscList = fromAscListWith const

fromAscListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWith combine = fromAscListWithKey (\_ new old -> combine new old)

fromAscListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromAscListWithKey combine entries = finish (List.foldl' add Root entries)
  where
    add (Waiting left k old above) (key, new) | key == k =
      Waiting left key (combine key new old) above
    add edge (key, new) = extend edge key new

fromDistinctDescList :: [(k, a)] -> Map k a
fromDistinctDescList entries = mirror (fromDistinctAscList entries)

fromDescList :: Eq k => [(k, a)] -> Map k a
fromDescList entries = mirror (fromAscList entries)

fromDescListWith :: Eq k => (a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWith combine entries = mirror (fromAscListWith combine entries)

fromDescListWithKey :: Eq k => (k -> a -> a -> a) -> [(k, a)] -> Map k a
fromDescListWithKey combine entries = mirror (fromAscListWithKey combine entries)

--------------------------------------------------------------------------------
-- Instances

instance (NFData k, NFData a) => NFData (Map k a) where
  rnf = foldlWithKey' (\() k a -> rnf k `seq` rnf a) ()

instance (Eq k, Eq a) => Eq (Map k a) where
  first == second = size first == size second && toList first == toList second

instance (Ord k, Ord v) => Ord (Map k v) where
  compare first second = compare (toList first) (toList second)

instance (Show k, Show a) => Show (Map k a) where
  showsPrec precedence tree = showsFromList precedence (shows (toList tree))

instance (Ord k, Read k, Read e) => Read (Map k e) where
  readPrec = readFromList fromList
  readListPrec = readListPrecDefault

instance Eq k => Eq1 (Map k) where
  liftEq same first second = liftEq (liftEq same) (toList first) (toList second)

instance Ord k => Ord1 (Map k) where
  liftCompare order first second = liftCompare (liftCompare order) (toList first) (toList second)

instance Show k => Show1 (Map k) where
  liftShowsPrec showsA showsAs precedence tree =
    showsFromList precedence (liftShowList showsA showsAs (toList tree))

instance (Ord k, Read k) => Read1 (Map k) where
  liftReadPrec one many = readFromListWith (liftReadListPrec one many) fromList

instance Eq2 Map where
  liftEq2 sameKey same first second = liftEq (liftEq2 sameKey same) (toList first) (toList second)

instance Ord2 Map where
  liftCompare2 keyOrder order first second =
    liftCompare (liftCompare2 keyOrder order) (toList first) (toList second)

instance Show2 Map where
  liftShowsPrec2 showsK showsKs showsA showsAs precedence tree =
    showsFromList precedence (liftShowList2 showsK showsKs showsA showsAs (toList tree))

instance Ord k => Semigroup (Map k v) where
  (<>) = union

instance Ord k => Monoid (Map k v) where
  mempty = Tip
  mconcat = unions

instance Functor (Map k) where
  fmap = map

instance Foldable (Map k) where
  foldMap summarise = foldMapWithKey (\_ a -> summarise a)
  foldr = foldr
  foldr' = foldr'
  foldl = foldl
  foldl' = foldl'
  length = size
  null = null
  toList = elems
  sum = foldl' (+) 0
  product = foldl' (*) 1
  maximum tree
    | null tree = error "Data.Foldable.maximum (for Data.Map): empty map"
    | otherwise = maximum (elems tree)
  minimum tree
    | null tree = error "Data.Foldable.minimum (for Data.Map): empty map"
    | otherwise = minimum (elems tree)

instance Traversable (Map k) where
  traverse visit = traverseWithKey (\_ a -> visit a)

instance Ord k => IsList.IsList (Map k v) where
  type Item (Map k v) = (k, v)
  fromList = fromList
  toList = toList
