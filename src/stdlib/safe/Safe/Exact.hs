-- | Variants of 'take', 'drop' and 'zip' that insist on the lengths being right. Those that fail
-- with an error are as lazy as the originals, and fail only on reaching the fault.
module Safe.Exact
  ( takeExact, takeExactMay, takeExactNote, takeExactDef
  , dropExact, dropExactMay, dropExactNote, dropExactDef
  , splitAtExact, splitAtExactMay, splitAtExactNote, splitAtExactDef
  , zipExact, zipExactMay, zipExactNote, zipExactDef
  , zipWithExact, zipWithExactMay, zipWithExactNote, zipWithExactDef
  , zip3Exact, zip3ExactMay, zip3ExactNote, zip3ExactDef
  , zipWith3Exact, zipWith3ExactMay, zipWith3ExactNote, zipWith3ExactDef
  ) where

import Data.Maybe (fromMaybe)
import Safe.Partial (Partial)
import Thunkbook.Safe

-- | A list that may end in a fault.
data Checked a = Item a (Checked a) | Complete | Fault String

faultIn :: Partial => String -> String -> String -> a
faultIn function note fault = failWith ("Safe.Exact." ++ function ++ ", " ++ fault) note

itemsOrFail :: Partial => String -> String -> Checked a -> [a]
itemsOrFail function note = go
  where
    go (Item item rest) = item : go rest
    go Complete = []
    go (Fault fault) = faultIn function note fault

itemsMay :: Checked a -> Maybe [a]
itemsMay = go []
  where
    go seen (Item item rest) = go (item : seen) rest
    go seen Complete = Just (reverse seen)
    go _ (Fault _) = Nothing

taking :: Int -> [a] -> Checked a
taking count items = go count items
  where
    go 0 _ = Complete
    go left (item : rest) | left > 0 = Item item (go (left - 1) rest)
    go _ _ = Fault (indexFault count items)

zipping :: (a -> b -> c) -> [a] -> [b] -> Checked c
zipping combine (x : xs) (y : ys) = Item (combine x y) (zipping combine xs ys)
zipping _ [] [] = Complete
zipping _ [] _ = Fault "second list is longer than the first"
zipping _ _ [] = Fault "first list is longer than the second"

zipping3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> Checked d
zipping3 combine (x : xs) (y : ys) (z : zs) = Item (combine x y z) (zipping3 combine xs ys zs)
zipping3 _ [] [] [] = Complete
zipping3 _ [] _ _ = Fault "first list is shorter than the others"
zipping3 _ _ [] _ = Fault "second list is shorter than the others"
zipping3 _ _ _ [] = Fault "third list is shorter than the others"

dropping :: Partial => String -> String -> Int -> [a] -> [a]
dropping function note count items =
  fromMaybe (faultIn function note (indexFault count items)) (dropExactMay count items)

splitting :: Partial => String -> String -> Int -> [a] -> ([a], [a])
splitting function note count items =
  (itemsOrFail function note (taking count items), dropping function note count items)

takeExact, dropExact :: Partial => Int -> [a] -> [a]
takeExact = itemsOrFail "takeExact" "" .: taking
dropExact = dropping "dropExact" ""

takeExactNote, dropExactNote :: Partial => String -> Int -> [a] -> [a]
takeExactNote note = itemsOrFail "takeExactNote" note .: taking
dropExactNote = dropping "dropExactNote"

takeExactMay, dropExactMay :: Int -> [a] -> Maybe [a]
takeExactMay = itemsMay .: taking
dropExactMay = fmap snd .: splitAtExactMay

takeExactDef, dropExactDef :: [a] -> Int -> [a] -> [a]
takeExactDef fallback = fromMaybe fallback .: takeExactMay
dropExactDef fallback = fromMaybe fallback .: dropExactMay

splitAtExact :: Partial => Int -> [a] -> ([a], [a])
splitAtExact = splitting "splitAtExact" ""

splitAtExactNote :: Partial => String -> Int -> [a] -> ([a], [a])
splitAtExactNote = splitting "splitAtExactNote"

splitAtExactMay :: Int -> [a] -> Maybe ([a], [a])
splitAtExactMay count items = (,drop count items) <$> takeExactMay count items

splitAtExactDef :: ([a], [a]) -> Int -> [a] -> ([a], [a])
splitAtExactDef fallback = fromMaybe fallback .: splitAtExactMay

zipExact :: Partial => [a] -> [b] -> [(a, b)]
zipExact = itemsOrFail "zipExact" "" .: zipping (,)

zipExactNote :: Partial => String -> [a] -> [b] -> [(a, b)]
zipExactNote note = itemsOrFail "zipExactNote" note .: zipping (,)

zipExactMay :: [a] -> [b] -> Maybe [(a, b)]
zipExactMay = zipWithExactMay (,)

zipExactDef :: [(a, b)] -> [a] -> [b] -> [(a, b)]
zipExactDef fallback = zipWithExactDef fallback (,)

zipWithExact :: Partial => (a -> b -> c) -> [a] -> [b] -> [c]
zipWithExact combine = itemsOrFail "zipWithExact" "" .: zipping combine

zipWithExactNote :: Partial => String -> (a -> b -> c) -> [a] -> [b] -> [c]
zipWithExactNote note combine = itemsOrFail "zipWithExactNote" note .: zipping combine

zipWithExactMay :: (a -> b -> c) -> [a] -> [b] -> Maybe [c]
zipWithExactMay combine = itemsMay .: zipping combine

zipWithExactDef :: [c] -> (a -> b -> c) -> [a] -> [b] -> [c]
zipWithExactDef fallback combine = fromMaybe fallback .: zipWithExactMay combine

zip3Exact :: Partial => [a] -> [b] -> [c] -> [(a, b, c)]
zip3Exact xs = itemsOrFail "zip3Exact" "" .: zipping3 (,,) xs

zip3ExactNote :: Partial => String -> [a] -> [b] -> [c] -> [(a, b, c)]
zip3ExactNote note xs = itemsOrFail "zip3ExactNote" note .: zipping3 (,,) xs

zip3ExactMay :: [a] -> [b] -> [c] -> Maybe [(a, b, c)]
zip3ExactMay = zipWith3ExactMay (,,)

zip3ExactDef :: [(a, b, c)] -> [a] -> [b] -> [c] -> [(a, b, c)]
zip3ExactDef fallback = zipWith3ExactDef fallback (,,)

zipWith3Exact :: Partial => (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3Exact combine xs = itemsOrFail "zipWith3Exact" "" .: zipping3 combine xs

zipWith3ExactNote :: Partial => String -> (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3ExactNote note combine xs = itemsOrFail "zipWith3ExactNote" note .: zipping3 combine xs

zipWith3ExactMay :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> Maybe [d]
zipWith3ExactMay combine xs = itemsMay .: zipping3 combine xs

zipWith3ExactDef :: [d] -> (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3ExactDef fallback combine xs = fromMaybe fallback .: zipWith3ExactMay combine xs
