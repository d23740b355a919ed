{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Sequences, on a finger tree whose leaves are the elements.
module Data.Sequence.Internal
  ( Seq (Empty, (:<|), (:|>)), ViewL (..), ViewR (..), empty, singleton, (<|), (|>), (><)
  , fromList, fromFunction, fromArray, replicate, replicateA, replicateM, cycleTaking, iterateN
  , unfoldr, unfoldl, null, length, viewl, viewr, lookup, (!?), index, update, adjust, adjust'
  , take, drop, splitAt, insertAt, deleteAt, tails, inits, chunksOf, findIndicesL, findIndicesR
  , findIndexL, findIndexR, elemIndicesL, elemIndicesR, elemIndexL, elemIndexR, breakl, breakr
  , spanl, spanr, takeWhileL, takeWhileR, dropWhileL, dropWhileR, filter, partition, reverse
  , intersperse, scanl, scanl1, scanr, scanr1, sort, sortBy, sortOn, unstableSort
  , unstableSortBy, unstableSortOn, mapWithIndex, traverseWithIndex, foldMapWithIndex
  , foldlWithIndex, foldrWithIndex, zip, zip3, zip4, zipWith, zipWith3, zipWith4, unzip
  , unzipWith
  ) where

import Control.Applicative qualified as Applicative
import Control.DeepSeq (NFData (..))
import Control.Monad (MonadPlus)
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Foldable (foldl', toList)
import Data.Foldable qualified
import Data.Functor.Classes
import Data.List qualified as List
import Data.Maybe (listToMaybe)
import Data.String (IsString (..))
import Data.Tuple (swap)
import GHC.Arr (Array, Ix)
import GHC.IsList qualified as IsList
import Text.Read (Read (..), readListPrecDefault)
import Thunkbook.Containers.FingerTree (FingerTree (..), Node (..), Split (..), View (..))
import Thunkbook.Containers.FingerTree qualified as Tree
import Thunkbook.Containers.FromList
import Prelude hiding
  ( drop, filter, length, lookup, null, replicate, reverse, scanl, scanl1, scanr, scanr1, splitAt
  , take, unzip, zip, zip3, zipWith, zipWith3
  )

infixr 5 <|, ><, :<|, :<
infixl 5 |>, :|>, :>

newtype Seq a = Seq (FingerTree a)
  deriving (Functor, Traversable)

data ViewL a = EmptyL | a :< Seq a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

data ViewR a = EmptyR | Seq a :> a
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

pattern Empty :: Seq a
pattern Empty = Seq Nil

pattern (:<|) :: a -> Seq a -> Seq a
pattern first :<| rest <- (viewl -> first :< rest)
  where
    first :<| rest = first <| rest

pattern (:|>) :: Seq a -> a -> Seq a
pattern rest :|> final <- (viewr -> rest :> final)
  where
    rest :|> final = rest |> final

--------------------------------------------------------------------------------
-- Construction

empty :: Seq a
empty = Seq Nil

singleton :: a -> Seq a
singleton a = Seq (Single (Leaf a))

(<|) :: a -> Seq a -> Seq a
a <| Seq tree = Seq (Tree.cons (Leaf a) tree)

(|>) :: Seq a -> a -> Seq a
Seq tree |> a = Seq (Tree.snoc tree (Leaf a))

(><) :: Seq a -> Seq a -> Seq a
Seq first >< Seq second = Seq (Tree.append first second)

fromList :: [a] -> Seq a
fromList = foldl' (|>) empty

fromFunction :: Int -> (Int -> a) -> Seq a
fromFunction count elementAt
  | count < 0 = error "Data.Sequence.fromFunction called with negative len"
  | otherwise = fromList (map elementAt [0 .. count - 1])

fromArray :: Ix i => Array i a -> Seq a
fromArray array = fromList (toList array)

replicate :: Int -> a -> Seq a
replicate count a
  | count < 0 = error "replicate takes a nonnegative integer argument"
  | otherwise = Seq (Tree.copies count (Leaf a))

replicateA :: Applicative f => Int -> f a -> f (Seq a)
replicateA count action
  | count < 0 = error "replicateA takes a nonnegative integer argument"
  | otherwise = sequenceA (replicate count action)

replicateM :: Applicative m => Int -> m a -> m (Seq a)
replicateM = replicateA

cycleTaking :: Int -> Seq a -> Seq a
cycleTaking count items
  | count <= length items = take count items
  | null items = error "cycleTaking cannot take a positive number of elements from an empty cycle."
  | otherwise = cycleTaking count (items >< items)

iterateN :: Int -> (a -> a) -> a -> Seq a
iterateN count next start
  | count < 0 = error "iterateN takes a nonnegative integer argument"
  | otherwise = fromList (List.take count (iterate next start))

unfoldr :: (b -> Maybe (a, b)) -> b -> Seq a
unfoldr next seed = fromList (List.unfoldr next seed)

unfoldl :: (b -> Maybe (b, a)) -> b -> Seq a
unfoldl next seed = reverse (unfoldr (fmap swap . next) seed)

--------------------------------------------------------------------------------
-- Size and ends

null :: Seq a -> Bool
null (Seq Nil) = True
null _ = False

length :: Seq a -> Int
length (Seq tree) = Tree.size tree

viewl :: Seq a -> ViewL a
viewl (Seq tree) = case Tree.viewFront tree of
  View (Leaf a) rest -> a :< Seq rest
  _ -> EmptyL

viewr :: Seq a -> ViewR a
viewr (Seq tree) = case Tree.viewBack tree of
  View (Leaf a) rest -> Seq rest :> a
  _ -> EmptyR

--------------------------------------------------------------------------------
-- Positions

holds :: Seq a -> Int -> Bool
holds items position = position >= 0 && position < length items

lookup :: Int -> Seq a -> Maybe a
lookup position items@(Seq tree)
  | items `holds` position, Leaf a <- Tree.leafAt position tree = Just a
  | otherwise = Nothing

(!?) :: Seq a -> Int -> Maybe a
items !? position = lookup position items

index :: Seq a -> Int -> a
index items position = case lookup position items of
  Just a -> a
  Nothing -> error ("index out of bounds in call to: Data.Sequence.index " ++ show position)

update :: Int -> a -> Seq a -> Seq a
update position a items@(Seq tree)
  | items `holds` position = Seq (Tree.replaceLeaf (Leaf a) position tree)
  | otherwise = items

adjust :: (a -> a) -> Int -> Seq a -> Seq a
adjust change position items = case lookup position items of
  Just a -> update position (change a) items
  Nothing -> items

adjust' :: (a -> a) -> Int -> Seq a -> Seq a
adjust' change position items = case lookup position items of
  Just a -> let !changed = change a in update position changed items
  Nothing -> items

take :: Int -> Seq a -> Seq a
take count items = fst (splitAt count items)

drop :: Int -> Seq a -> Seq a
drop count items = snd (splitAt count items)

splitAt :: Int -> Seq a -> (Seq a, Seq a)
splitAt count items@(Seq tree)
  | count <= 0 = (empty, items)
  | count >= length items = (items, empty)
  | otherwise = case Tree.split count tree of
      Split before leaf after -> (Seq before, Seq (Tree.cons leaf after))

insertAt :: Int -> a -> Seq a -> Seq a
insertAt position a items = case splitAt position items of
  (before, after) -> (before |> a) >< after

deleteAt :: Int -> Seq a -> Seq a
deleteAt position items@(Seq tree)
  | items `holds` position, Split before _ after <- Tree.split position tree =
      Seq before >< Seq after
  | otherwise = items

tails :: Seq a -> Seq (Seq a)
tails items = fromFunction (length items + 1) (`drop` items)

inits :: Seq a -> Seq (Seq a)
inits items = fromFunction (length items + 1) (`take` items)

chunksOf :: Int -> Seq a -> Seq (Seq a)
chunksOf width items
  | null items = empty
  | width <= 0 =
      error "chunksOf: A non-empty sequence can only be broken up into positively-sized chunks."
  | otherwise = unfoldr (\rest -> if null rest then Nothing else Just (splitAt width rest)) items

--------------------------------------------------------------------------------
-- Searching

findIndicesL :: (a -> Bool) -> Seq a -> [Int]
findIndicesL test items = List.findIndices test (toList items)

findIndicesR :: (a -> Bool) -> Seq a -> [Int]
findIndicesR test items = [length items - 1 - offset | offset <- List.findIndices test backwards]
  where
    backwards = foldl (flip (:)) [] items

findIndexL :: (a -> Bool) -> Seq a -> Maybe Int
findIndexL test items = listToMaybe (findIndicesL test items)

findIndexR :: (a -> Bool) -> Seq a -> Maybe Int
findIndexR test items = listToMaybe (findIndicesR test items)

elemIndicesL :: Eq a => a -> Seq a -> [Int]
elemIndicesL a = findIndicesL (a ==)

elemIndicesR :: Eq a => a -> Seq a -> [Int]
elemIndicesR a = findIndicesR (a ==)

elemIndexL :: Eq a => a -> Seq a -> Maybe Int
elemIndexL a = findIndexL (a ==)

elemIndexR :: Eq a => a -> Seq a -> Maybe Int
elemIndexR a = findIndexR (a ==)

breakl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakl test items = maybe (items, empty) (`splitAt` items) (findIndexL test items)

breakr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
breakr test items = swap (splitAt (maybe 0 (+ 1) (findIndexR test items)) items)

spanl :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanl test = breakl (not . test)

spanr :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
spanr test = breakr (not . test)

takeWhileL :: (a -> Bool) -> Seq a -> Seq a
takeWhileL test items = fst (spanl test items)

takeWhileR :: (a -> Bool) -> Seq a -> Seq a
takeWhileR test items = fst (spanr test items)

dropWhileL :: (a -> Bool) -> Seq a -> Seq a
dropWhileL test items = snd (spanl test items)

dropWhileR :: (a -> Bool) -> Seq a -> Seq a
dropWhileR test items = snd (spanr test items)

--------------------------------------------------------------------------------
-- Every element

viaList :: ([a] -> [b]) -> Seq a -> Seq b
viaList change items = fromList (change (toList items))

filter :: (a -> Bool) -> Seq a -> Seq a
filter test = viaList (List.filter test)

partition :: (a -> Bool) -> Seq a -> (Seq a, Seq a)
partition test = foldl' add (empty, empty)
  where
    add (!passed, !failed) a = if test a then (passed |> a, failed) else (passed, failed |> a)

reverse :: Seq a -> Seq a
reverse (Seq tree) = Seq (Tree.mirror tree)

intersperse :: a -> Seq a -> Seq a
intersperse separator = viaList (List.intersperse separator)

scanl :: (a -> b -> a) -> a -> Seq b -> Seq a
scanl step start = viaList (List.scanl step start)

scanl1 :: (a -> a -> a) -> Seq a -> Seq a
scanl1 step items
  | null items = error "scanl1 takes a nonempty sequence as an argument"
  | otherwise = viaList (List.scanl1 step) items

scanr :: (a -> b -> b) -> b -> Seq a -> Seq b
scanr step end = viaList (List.scanr step end)

scanr1 :: (a -> a -> a) -> Seq a -> Seq a
scanr1 step items
  | null items = error "scanr1 takes a nonempty sequence as an argument"
  | otherwise = viaList (List.scanr1 step) items

sort :: Ord a => Seq a -> Seq a
sort = viaList List.sort

sortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
sortBy order = viaList (List.sortBy order)

sortOn :: Ord b => (a -> b) -> Seq a -> Seq a
sortOn keyOf = viaList (List.sortOn keyOf)

unstableSort :: Ord a => Seq a -> Seq a
unstableSort = sort

unstableSortBy :: (a -> a -> Ordering) -> Seq a -> Seq a
unstableSortBy = sortBy

unstableSortOn :: Ord b => (a -> b) -> Seq a -> Seq a
unstableSortOn = sortOn

numbered :: Seq a -> [(Int, a)]
numbered items = List.zip [0 ..] (toList items)

mapWithIndex :: (Int -> a -> b) -> Seq a -> Seq b
mapWithIndex change = viaList (List.zipWith change [0 ..])

traverseWithIndex :: Applicative f => (Int -> a -> f b) -> Seq a -> f (Seq b)
traverseWithIndex visit items = sequenceA (mapWithIndex visit items)

foldMapWithIndex :: Monoid m => (Int -> a -> m) -> Seq a -> m
foldMapWithIndex summarise items = foldMap (uncurry summarise) (numbered items)

foldlWithIndex :: (b -> Int -> a -> b) -> b -> Seq a -> b
foldlWithIndex step start items = foldl (uncurry . step) start (numbered items)

foldrWithIndex :: (Int -> a -> b -> b) -> b -> Seq a -> b
foldrWithIndex step end items = foldr (uncurry step) end (numbered items)

zip :: Seq a -> Seq b -> Seq (a, b)
zip = zipWith (,)

zip3 :: Seq a -> Seq b -> Seq c -> Seq (a, b, c)
zip3 = zipWith3 (,,)

zip4 :: Seq a -> Seq b -> Seq c -> Seq d -> Seq (a, b, c, d)
zip4 = zipWith4 (,,,)

zipWith :: (a -> b -> c) -> Seq a -> Seq b -> Seq c
zipWith combine firsts = viaList (List.zipWith combine (toList firsts))

zipWith3 :: (a -> b -> c -> d) -> Seq a -> Seq b -> Seq c -> Seq d
zipWith3 combine firsts seconds = zipWith ($) (zipWith combine firsts seconds)

zipWith4 :: (a -> b -> c -> d -> e) -> Seq a -> Seq b -> Seq c -> Seq d -> Seq e
zipWith4 combine firsts seconds thirds = zipWith ($) (zipWith3 combine firsts seconds thirds)

unzip :: Seq (a, b) -> (Seq a, Seq b)
unzip pairs = (fmap fst pairs, fmap snd pairs)

unzipWith :: (a -> (b, c)) -> Seq a -> (Seq b, Seq c)
unzipWith divide items = unzip (fmap divide items)

--------------------------------------------------------------------------------
-- Instances

instance NFData a => NFData (Seq a) where
  rnf items = rnf (toList items)

instance Eq a => Eq (Seq a) where
  first == second = length first == length second && toList first == toList second

instance Ord a => Ord (Seq a) where
  compare first second = compare (toList first) (toList second)

instance Show a => Show (Seq a) where
  showsPrec precedence items = showsFromList precedence (shows (toList items))

instance Read a => Read (Seq a) where
  readPrec = readFromList fromList
  readListPrec = readListPrecDefault

instance Eq1 Seq where
  liftEq same first second = liftEq same (toList first) (toList second)

instance Ord1 Seq where
  liftCompare order first second = liftCompare order (toList first) (toList second)

instance Read1 Seq where
  liftReadPrec _ many = readFromListWith many fromList

instance Show1 Seq where
  liftShowsPrec _ showsAs precedence items = showsFromList precedence (showsAs (toList items))

instance a ~ Char => IsString (Seq a) where
  fromString = fromList

instance Semigroup (Seq a) where
  (<>) = (><)

instance Monoid (Seq a) where
  mempty = empty

instance Foldable Seq where
  foldMap summarise (Seq tree) = foldMap summarise tree
  foldr step end (Seq tree) = foldr step end tree
  foldl step start (Seq tree) = foldr (flip step) start (Tree.mirror tree)
  foldl' step start items = foldl' step start (toList items)
  foldr1 step items
    | null items = error "foldr1: empty sequence"
    | otherwise = foldr1 step (toList items)
  foldl1 step items = case viewl items of
    EmptyL -> error "foldl1: empty sequence"
    first :< rest -> foldl step first rest
  length = length
  null = null

instance Applicative Seq where
  pure = singleton
  functions <*> arguments = functions >>= \function -> fmap function arguments

instance Monad Seq where
  items >>= expand = foldl' (\done a -> done >< expand a) empty items

instance MonadFix Seq where
  mfix f = fromFunction (length (f tooStrict)) (\position -> fix (\x -> f x `index` position))
    where
      tooStrict = errorWithoutStackTrace "mfix for Data.Sequence.Seq applied to strict function."

instance Applicative.Alternative Seq where
  empty = empty
  (<|>) = (><)

instance MonadPlus Seq

instance MonadZip Seq where
  mzipWith = zipWith
  munzip = unzip

instance IsList.IsList (Seq a) where
  type Item (Seq a) = a
  fromList = fromList
  toList = toList
