-- | Functions on lists.
module Data.List
  ( -- * Basics
    (++), head, last, tail, init, uncons, singleton, null, length
    -- * Transformations
  , map, reverse, intersperse, intercalate, transpose, subsequences, permutations
    -- * Folds
  , foldl, foldl', foldl1, foldl1', foldr, foldr1
  , concat, concatMap, and, or, any, all, sum, product, maximum, minimum, maximumBy, minimumBy
    -- * Building
  , scanl, scanl', scanl1, scanr, scanr1, mapAccumL, mapAccumR
  , iterate, iterate', repeat, replicate, cycle, unfoldr
    -- * Sublists
  , take, drop, splitAt, takeWhile, dropWhile, dropWhileEnd, span, break, stripPrefix
  , group, groupBy, inits, tails, isPrefixOf, isSuffixOf, isInfixOf, isSubsequenceOf
    -- * Searching
  , elem, notElem, lookup, find, filter, partition, (!!), elemIndex, elemIndices, findIndex, findIndices
    -- * Zips
  , zip, zip3, zip4, zip5, zip6, zip7, zipWith, zipWith3, zipWith4, zipWith5, zipWith6, zipWith7
  , unzip, unzip3, unzip4, unzip5, unzip6, unzip7
    -- * Strings
  , lines, words, unlines, unwords
    -- * Lists as sets
  , nub, nubBy, delete, deleteBy, (\\), deleteFirstsBy, union, unionBy, intersect, intersectBy
    -- * Ordered lists
  , sort, sortBy, sortOn, insert, insertBy
    -- * With any integral type
  , genericLength, genericTake, genericDrop, genericSplitAt, genericIndex, genericReplicate
  ) where

import Data.Foldable
import Data.Maybe (listToMaybe)
import Data.OldList
  ( dropWhileEnd, foldl1', intercalate, intersperse, isInfixOf, isPrefixOf, isSuffixOf, iterate', scanl'
  , stripPrefix, tails, uncons, unfoldr
  )
import Data.Traversable (mapAccumL, mapAccumR)

infix 5 \\

singleton :: a -> [a]
singleton x = [x]

-- Rearranging

-- | Rows that are too short are skipped.
transpose :: [[a]] -> [[a]]
transpose rows = case dropWhile null rows of
  [] -> []
  remaining -> [x | x : _ <- remaining] : transpose [rest | _ : rest <- remaining]

-- | Those of the first @n@ elements come before any that has a later one, so the list may be endless.
subsequences :: [a] -> [[a]]
subsequences list = [] : inhabited list
  where
    inhabited [] = []
    inhabited (x : xs) = [x] : [choice | later <- inhabited xs, choice <- [later, x : later]]

-- | Those that move only the first @n@ elements come first, so the list may be endless.
permutations :: [a] -> [[a]]
permutations list = list : moving [] list
  where
    moving _ [] = []
    moving passed (x : rest) =
      [moved | front <- permutations passed, moved <- placings x front rest] ++ moving (x : passed) rest
    placings _ [] _ = []
    placings x front@(y : ys) rest = (x : front ++ rest) : map (y :) (placings x ys rest)

-- Sublists

group :: Eq a => [a] -> [[a]]
group = groupBy (==)

-- | Each element is compared with the first of its group.
groupBy :: (a -> a -> Bool) -> [a] -> [[a]]
groupBy _ [] = []
groupBy related (x : xs) = let (others, rest) = span (related x) xs in (x : others) : groupBy related rest

inits :: [a] -> [[a]]
inits list = [] : zipWith (\count _ -> take count list) [1 ..] list

isSubsequenceOf :: Eq a => [a] -> [a] -> Bool
isSubsequenceOf [] _ = True
isSubsequenceOf (x : xs) whole = case dropWhile (not . (x ==)) whole of
  [] -> False
  _ : rest -> isSubsequenceOf xs rest

-- Searching

partition :: (a -> Bool) -> [a] -> ([a], [a])
partition _ [] = ([], [])
partition test (x : xs) = if test x then (x : passed, failed) else (passed, x : failed)
  where
    (passed, failed) = partition test xs

elemIndex :: Eq a => a -> [a] -> Maybe Int
elemIndex wanted = findIndex (wanted ==)

elemIndices :: Eq a => a -> [a] -> [Int]
elemIndices wanted = findIndices (wanted ==)

findIndex :: (a -> Bool) -> [a] -> Maybe Int
findIndex test = listToMaybe . findIndices test

findIndices :: (a -> Bool) -> [a] -> [Int]
findIndices test = go 0
  where
    go !_ [] = []
    go !index (x : xs) = if test x then index : go (index + 1) xs else go (index + 1) xs

-- Lists as sets

nub :: Eq a => [a] -> [a]
nub = nubBy (==)

nubBy :: (a -> a -> Bool) -> [a] -> [a]
nubBy same = go []
  where
    go _ [] = []
    go seen (x : xs) = if any (`same` x) seen then go seen xs else x : go (x : seen) xs

delete :: Eq a => a -> [a] -> [a]
delete = deleteBy (==)

deleteBy :: (a -> a -> Bool) -> a -> [a] -> [a]
deleteBy _ _ [] = []
deleteBy same unwanted (x : xs) = if same unwanted x then xs else x : deleteBy same unwanted xs

(\\), union, intersect :: Eq a => [a] -> [a] -> [a]
(\\) = deleteFirstsBy (==)
union = unionBy (==)
intersect = intersectBy (==)

deleteFirstsBy, unionBy, intersectBy :: (a -> a -> Bool) -> [a] -> [a] -> [a]
deleteFirstsBy same = foldl (flip (deleteBy same))
unionBy same xs ys = xs ++ deleteFirstsBy same (nubBy same ys) xs
intersectBy same xs ys = if null xs || null ys then [] else filter (\x -> any (same x) ys) xs

-- Ordered lists

sort :: Ord a => [a] -> [a]
sort = sortBy compare

-- | A stable merge sort of the runs that the list already has. Merging is lazy, so the least few
-- elements take only linear time.
sortBy :: (a -> a -> Ordering) -> [a] -> [a]
sortBy order = mergeRuns . runs
  where
    after x y = case order x y of
      GT -> True
      _ -> False

    runs (x : y : rest) = if x `after` y then falling y [x] rest else rising y [x] rest
    runs short = [short]
    falling x run (y : rest) | x `after` y = falling y (x : run) rest
    falling x run rest = (x : run) : runs rest
    rising x run (y : rest) | not (x `after` y) = rising y (x : run) rest
    rising x run rest = let !ordered = reverse (x : run) in ordered : runs rest

    mergeRuns [run] = run
    mergeRuns several = mergeRuns (mergeNeighbours several)
    mergeNeighbours (left : right : rest) = let !merged = merge left right in merged : mergeNeighbours rest
    mergeNeighbours rest = rest

    merge [] right = right
    merge left [] = left
    merge left@(x : xs) right@(y : ys) = if x `after` y then y : merge left ys else x : merge xs right

data Keyed key a = Keyed !key a

-- | Computes each key once.
sortOn :: Ord b => (a -> b) -> [a] -> [a]
sortOn key [x] = [key x `seq` x]
sortOn key list = [x | Keyed _ x <- sortBy byKey [Keyed (key x) x | x <- list]]
  where
    byKey (Keyed left _) (Keyed right _) = compare left right

insert :: Ord a => a -> [a] -> [a]
insert = insertBy compare

insertBy :: (a -> a -> Ordering) -> a -> [a] -> [a]
insertBy order new (x : xs) | order new x == GT = x : insertBy order new xs
insertBy _ new rest = new : rest

-- With any integral type

-- | Lazy, so that it works for lazy natural numbers.
genericLength :: Num i => [a] -> i
genericLength = foldr (\_ count -> 1 + count) 0

genericTake, genericDrop :: Integral i => i -> [a] -> [a]
genericTake count list
  | count > 0, x : xs <- list = x : genericTake (count - 1) xs
  | otherwise = []
genericDrop count list
  | count > 0, _ : xs <- list = genericDrop (count - 1) xs
  | otherwise = list

genericSplitAt :: Integral i => i -> [a] -> ([a], [a])
genericSplitAt count list = (genericTake count list, genericDrop count list)

genericIndex :: Integral i => [a] -> i -> a
genericIndex list index
  | index < 0 && not (null list) = errorWithoutStackTrace "List.genericIndex: negative argument."
  | x : _ <- genericDrop index list = x
  | otherwise = errorWithoutStackTrace "List.genericIndex: index too large."

genericReplicate :: Integral i => i -> a -> [a]
genericReplicate count x = genericTake count (repeat x)

-- Wide zips

zip4 :: [a] -> [b] -> [c] -> [d] -> [(a, b, c, d)]
zip4 = zipWith4 (,,,)

zip5 :: [a] -> [b] -> [c] -> [d] -> [e] -> [(a, b, c, d, e)]
zip5 = zipWith5 (,,,,)

zip6 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [(a, b, c, d, e, f)]
zip6 = zipWith6 (,,,,,)

zip7 :: [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [(a, b, c, d, e, f, g)]
zip7 = zipWith7 (,,,,,,)

zipWith4 :: (a -> b -> c -> d -> e) -> [a] -> [b] -> [c] -> [d] -> [e]
zipWith4 f as bs = zipWith3 id (zipWith f as bs)

zipWith5 :: (a -> b -> c -> d -> e -> f) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f]
zipWith5 f as bs = zipWith4 id (zipWith f as bs)

zipWith6 :: (a -> b -> c -> d -> e -> f -> g) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g]
zipWith6 f as bs = zipWith5 id (zipWith f as bs)

zipWith7 :: (a -> b -> c -> d -> e -> f -> g -> h) -> [a] -> [b] -> [c] -> [d] -> [e] -> [f] -> [g] -> [h]
zipWith7 f as bs = zipWith6 id (zipWith f as bs)

unzip4 :: [(a, b, c, d)] -> ([a], [b], [c], [d])
unzip4 = foldr push ([], [], [], [])
  where
    push (a, b, c, d) ~(as, bs, cs, ds) = (a : as, b : bs, c : cs, d : ds)

unzip5 :: [(a, b, c, d, e)] -> ([a], [b], [c], [d], [e])
unzip5 = foldr push ([], [], [], [], [])
  where
    push (a, b, c, d, e) ~(as, bs, cs, ds, es) = (a : as, b : bs, c : cs, d : ds, e : es)

unzip6 :: [(a, b, c, d, e, f)] -> ([a], [b], [c], [d], [e], [f])
unzip6 = foldr push ([], [], [], [], [], [])
  where
    push (a, b, c, d, e, f) ~(as, bs, cs, ds, es, fs) = (a : as, b : bs, c : cs, d : ds, e : es, f : fs)

unzip7 :: [(a, b, c, d, e, f, g)] -> ([a], [b], [c], [d], [e], [f], [g])
unzip7 = foldr push ([], [], [], [], [], [], [])
  where
    push (a, b, c, d, e, f, g) ~(as, bs, cs, ds, es, fs, gs) =
      (a : as, b : bs, c : cs, d : ds, e : es, f : fs, g : gs)
