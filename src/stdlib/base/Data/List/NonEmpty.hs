-- | Lists with at least one element.
module Data.List.NonEmpty
  ( NonEmpty (..), map, intersperse, scanl, scanr, scanl1, scanr1, transpose, sortBy, sortWith
  , length, head, tail, last, init, singleton, (<|), cons, uncons, unfoldr, sort, reverse
  , inits, inits1, tails, tails1, append, appendList, prependList
  , iterate, repeat, cycle, unfold, insert, some1
  , take, drop, splitAt, takeWhile, dropWhile, span, break, filter, partition
  , group, groupBy, groupWith, groupAllWith, group1, groupBy1, groupWith1, groupAllWith1
  , isPrefixOf, nub, nubBy, (!!), zip, zipWith, unzip, fromList, toList, nonEmpty, xor
  ) where

import Data.Foldable qualified as Foldable
import Data.Function (on)
import Data.List qualified as List
import GHC.Base (Alternative (..), NonEmpty (..))
import GHC.Stack.Types (HasCallStack)
import Prelude hiding
  ( break, cycle, drop, dropWhile, filter, head, init, iterate, last, length, map, repeat, reverse, scanl
  , scanl1, scanr, scanr1, span, splitAt, tail, take, takeWhile, unzip, zip, zipWith, (!!)
  )

infixr 5 <|
infixl 9 !!

-- To and from lists

toList :: NonEmpty a -> [a]
toList ~(x :| xs) = x : xs

fromList :: HasCallStack => [a] -> NonEmpty a
fromList (x : xs) = x :| xs
fromList [] = error "NonEmpty.fromList: empty list"

nonEmpty :: [a] -> Maybe (NonEmpty a)
nonEmpty [] = Nothing
nonEmpty (x : xs) = Just (x :| xs)

-- | Applies a function on lists whose result is known not to be empty.
throughList :: Foldable f => ([a] -> [b]) -> f a -> NonEmpty b
throughList f = fromList . f . Foldable.toList

-- Basics

length :: NonEmpty a -> Int
length (_ :| xs) = 1 + List.length xs

head, last :: NonEmpty a -> a
head ~(x :| _) = x
last = List.last . toList

tail, init :: NonEmpty a -> [a]
tail ~(_ :| xs) = xs
init = List.init . toList

(!!) :: HasCallStack => NonEmpty a -> Int -> a
list !! index
  | index < 0 = error "NonEmpty.!! negative index"
  | otherwise = toList list List.!! index

singleton :: a -> NonEmpty a
singleton x = x :| []

(<|), cons :: a -> NonEmpty a -> NonEmpty a
x <| list = x :| toList list
cons = (<|)

uncons :: NonEmpty a -> (a, Maybe (NonEmpty a))
uncons list = (head list, nonEmpty (tail list))

append :: NonEmpty a -> NonEmpty a -> NonEmpty a
append = (<>)

appendList :: NonEmpty a -> [a] -> NonEmpty a
appendList (x :| xs) rest = x :| xs ++ rest

prependList :: [a] -> NonEmpty a -> NonEmpty a
prependList front = throughList (front ++)

xor :: NonEmpty Bool -> Bool
xor = foldr1 (/=)

-- Transformations

map :: (a -> b) -> NonEmpty a -> NonEmpty b
map = fmap

reverse :: NonEmpty a -> NonEmpty a
reverse = throughList List.reverse

intersperse :: a -> NonEmpty a -> NonEmpty a
intersperse = throughList . List.intersperse

transpose :: NonEmpty (NonEmpty a) -> NonEmpty (NonEmpty a)
transpose = fmap fromList . throughList List.transpose . fmap toList

scanl :: Foldable f => (b -> a -> b) -> b -> f a -> NonEmpty b
scanl step = throughList . List.scanl step

scanr :: Foldable f => (a -> b -> b) -> b -> f a -> NonEmpty b
scanr step = throughList . List.scanr step

scanl1, scanr1 :: (a -> a -> a) -> NonEmpty a -> NonEmpty a
scanl1 = throughList . List.scanl1
scanr1 = throughList . List.scanr1

sort :: Ord a => NonEmpty a -> NonEmpty a
sort = sortBy compare

sortBy :: (a -> a -> Ordering) -> NonEmpty a -> NonEmpty a
sortBy = throughList . List.sortBy

sortWith :: Ord o => (a -> o) -> NonEmpty a -> NonEmpty a
sortWith key = sortBy (compare `on` key)

insert :: (Foldable f, Ord a) => a -> f a -> NonEmpty a
insert = throughList . List.insert

nub :: Eq a => NonEmpty a -> NonEmpty a
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty a
nubBy = throughList . List.nubBy

inits, tails :: Foldable f => f a -> NonEmpty [a]
inits = throughList List.inits
tails = throughList List.tails

inits1, tails1 :: NonEmpty a -> NonEmpty (NonEmpty a)
inits1 (x :| xs) = fmap (x :|) (inits xs)
tails1 list = list :| [x :| xs | x : xs <- List.tails (tail list)]

-- Building

iterate :: (a -> a) -> a -> NonEmpty a
iterate step = fromList . List.iterate step

repeat :: a -> NonEmpty a
repeat = fromList . List.repeat

cycle :: NonEmpty a -> NonEmpty a
cycle = throughList List.cycle

unfoldr, unfold :: (a -> (b, Maybe a)) -> a -> NonEmpty b
unfoldr step seed = case step seed of (x, next) -> x :| List.unfoldr (fmap step) next
unfold = unfoldr

some1 :: Alternative f => f a -> f (NonEmpty a)
some1 item = liftA2 (:|) item (many item)

-- Sublists

take, drop :: Int -> NonEmpty a -> [a]
take count = List.take count . toList
drop count = List.drop count . toList

splitAt :: Int -> NonEmpty a -> ([a], [a])
splitAt count = List.splitAt count . toList

takeWhile, dropWhile, filter :: (a -> Bool) -> NonEmpty a -> [a]
takeWhile test = List.takeWhile test . toList
dropWhile test = List.dropWhile test . toList
filter test = List.filter test . toList

span, break, partition :: (a -> Bool) -> NonEmpty a -> ([a], [a])
span test = List.span test . toList
break test = List.break test . toList
partition test = List.partition test . toList

isPrefixOf :: Eq a => [a] -> NonEmpty a -> Bool
isPrefixOf prefix = List.isPrefixOf prefix . toList

-- Groups

group :: (Foldable f, Eq a) => f a -> [NonEmpty a]
group = groupBy (==)

groupBy :: Foldable f => (a -> a -> Bool) -> f a -> [NonEmpty a]
groupBy related = fmap fromList . List.groupBy related . Foldable.toList

groupWith :: (Foldable f, Eq b) => (a -> b) -> f a -> [NonEmpty a]
groupWith key = groupBy ((==) `on` key)

groupAllWith :: Ord b => (a -> b) -> [a] -> [NonEmpty a]
groupAllWith key = groupWith key . List.sortBy (compare `on` key)

group1 :: Eq a => NonEmpty a -> NonEmpty (NonEmpty a)
group1 = groupBy1 (==)

groupBy1 :: (a -> a -> Bool) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupBy1 related = fromList . groupBy related

groupWith1 :: Eq b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupWith1 key = fromList . groupWith key

groupAllWith1 :: Ord b => (a -> b) -> NonEmpty a -> NonEmpty (NonEmpty a)
groupAllWith1 = throughList . groupAllWith

-- Zips

zip :: NonEmpty a -> NonEmpty b -> NonEmpty (a, b)
zip = zipWith (,)

zipWith :: (a -> b -> c) -> NonEmpty a -> NonEmpty b -> NonEmpty c
zipWith f xs ys = fromList (List.zipWith f (toList xs) (toList ys))

unzip :: Functor f => f (a, b) -> (f a, f b)
unzip pairs = (fmap fst pairs, fmap snd pairs)
