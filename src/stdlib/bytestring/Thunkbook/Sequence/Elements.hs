-- | The operations on a sequence that visit each element.
module Thunkbook.Sequence.Elements where

import Data.List qualified as List
import Data.Maybe (listToMaybe)
import GHC.Stack.Types (HasCallStack)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence
import Prelude (Bool (..), Char, Int, Maybe (..), Num (..), Ord (..), String, not, otherwise, seq, uncurry, ($!), (.))

-- | Does to a sequence what a function does to lists.
asList :: Sequence s => ([e] -> [e]) -> s -> s
asList change = pack . change . unpack

map :: forall s e. Sequence s => (e -> e) -> s -> s
map f = mapChunks (Packed.mapMaybe (\element -> Just $! storable (empty :: s) (f element)))

filter :: Sequence s => (e -> Bool) -> s -> s
filter test = mapChunks (Packed.mapMaybe (\element -> if test element then Just element else Nothing))

partition :: Sequence s => (e -> Bool) -> s -> (s, s)
partition test items = (filter test items, filter (not . test) items)

reverse :: Sequence s => s -> s
reverse = fromChunks . List.reverse . List.map Packed.backwards . toChunks

sort :: Sequence s => s -> s
sort = asList (List.sort :: String -> String)

intersperse :: Sequence s => e -> s -> s
intersperse between = asList (List.intersperse between)

transpose :: Sequence s => [s] -> [s]
transpose rows = List.map pack (List.transpose (List.map unpack rows :: [[Char]]))

concatMap :: Sequence s => (e -> s) -> s -> s
concatMap expand = concat . List.map expand . unpack

foldl' :: Sequence s => (a -> e -> a) -> a -> s -> a
foldl' step !start items = case view items of
  End -> start
  Chunk chunk rest ->
    let go !result !offset
          | offset < Packed.units chunk =
              let !element = Packed.at chunk offset in go (step result element) (offset + Packed.width element)
          | otherwise = foldl' step result rest
     in go start 0

foldl :: Sequence s => (a -> e -> a) -> a -> s -> a
foldl step start = List.foldl step start . unpack

foldr :: Sequence s => (e -> a -> a) -> a -> s -> a
foldr step end = List.foldr step end . unpack

foldr' :: Sequence s => (e -> a -> a) -> a -> s -> a
foldr' step end = foldl' (\result element -> step element result) end . reverse

-- | Applies a list function that needs at least one element.
nonEmpty :: (HasCallStack, Sequence s) => String -> ([e] -> a) -> s -> a
nonEmpty function use items
  | not (null items) = use (unpack items)
  | isText items = streamError (List.filter (\letter -> letter > '\'') function) "Internal error"
  | otherwise = emptyError function items

foldl1, foldl1', foldr1, foldr1' :: (HasCallStack, Sequence s) => (e -> e -> e) -> s -> e
foldl1 step = nonEmpty "foldl1" (List.foldl1 step)
foldl1' step = nonEmpty "foldl1'" (List.foldl1' step)
foldr1 step = nonEmpty "foldr1" (List.foldr1 step)
foldr1' step = nonEmpty "foldr1'" (List.foldl1' (\result element -> step element result) . List.reverse)

maximum, minimum :: (HasCallStack, Sequence s, Ord e) => s -> e
maximum = nonEmpty "maximum" List.maximum
minimum = nonEmpty "minimum" List.minimum

scanl, scanr :: Sequence s => (e -> e -> e) -> e -> s -> s
scanl step start = asList (List.scanl step start)
scanr step end = asList (List.scanr step end)

scanl1, scanr1 :: Sequence s => (e -> e -> e) -> s -> s
scanl1 step = asList (List.scanl1 step)
scanr1 step = asList (List.scanr1 step)

mapAccumL, mapAccumR :: Sequence s => (a -> e -> (a, e)) -> a -> s -> (a, s)
mapAccumL step start items = (final, pack mapped)
  where
    (final, mapped) = List.mapAccumL (\state -> state `seq` step state) start (unpack items)
mapAccumR step start items = (final, reverse mapped)
  where
    (final, mapped) = mapAccumL step start (reverse items)

zip :: Sequence s => s -> s -> [(e, e)]
zip = zipWith (,)

zipWith :: Sequence s => (e -> e -> a) -> s -> s -> [a]
zipWith combine left right = List.zipWith combine (unpack left) (unpack right)

packZipWith :: Sequence s => (e -> e -> e) -> s -> s -> s
packZipWith combine left right = pack (zipWith combine left right)

unzip :: Sequence s => [(e, e)] -> (s, s)
unzip = uncurry (\left right -> (pack left, pack right)) . List.unzip

findIndices :: Sequence s => (e -> Bool) -> s -> [Int]
findIndices test = List.findIndices test . unpack

findIndexEnd :: Sequence s => (e -> Bool) -> s -> Maybe Int
findIndexEnd test items =
  listToMaybe [length items - 1 - fromEnd | fromEnd <- findIndices test (reverse items)]
