{-# LANGUAGE NoImplicitPrelude #-}

-- | The list functions of the Prelude, on lists alone.
module GHC.List
  ( map, (++), filter, concat, concatMap, head, last, tail, init, uncons, null, length, (!!)
  , foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, scanl, scanl', scanl1, scanr, scanr1
  , iterate, iterate', repeat, replicate, cycle, take, drop, splitAt, takeWhile, dropWhile, span, break
  , reverse, and, or, any, all, elem, notElem, lookup, sum, product, maximum, minimum
  , zip, zip3, zipWith, zipWith3, unzip, unzip3, errorEmptyList, build, augment
  ) where

import GHC.Base
import GHC.Num
import GHC.Stack.Types (HasCallStack)

infixl 9 !!
infix 4 `elem`, `notElem`

errorEmptyList :: HasCallStack => String -> a
errorEmptyList name = error ("Prelude." ++ name ++ ": empty list")

-- Parts of a list

head :: HasCallStack => [a] -> a
head (x : _) = x
head [] = errorEmptyList "head"
{-# INLINE head #-}

tail :: HasCallStack => [a] -> [a]
tail (_ : xs) = xs
tail [] = errorEmptyList "tail"
{-# INLINE tail #-}

last :: HasCallStack => [a] -> a
last [] = errorEmptyList "last"
last (first : rest) = go first rest
  where
    go x [] = x
    go _ (y : ys) = go y ys

init :: HasCallStack => [a] -> [a]
init [] = errorEmptyList "init"
init (first : rest) = go first rest
  where
    go _ [] = []
    go x (y : ys) = x : go y ys

uncons :: [a] -> Maybe (a, [a])
uncons [] = Nothing
uncons (x : xs) = Just (x, xs)

null :: [a] -> Bool
null [] = True
null _ = False

length :: [a] -> Int
length xs = foldl' (\count _ -> count + 1) 0 xs

(!!) :: HasCallStack => [a] -> Int -> a
xs !! index
  | index < 0 = error "Prelude.!!: negative index"
  | otherwise = case drop index xs of
      x : _ -> x
      [] -> error "Prelude.!!: index too large"
{-# INLINE (!!) #-}

filter :: (a -> Bool) -> [a] -> [a]
filter _ [] = []
filter keep (x : xs) = if keep x then x : filter keep xs else filter keep xs

reverse :: [a] -> [a]
reverse xs = foldl' (flip (:)) [] xs

-- Folds

foldl :: (b -> a -> b) -> b -> [a] -> b
foldl step = go
  where
    go total [] = total
    go total (x : xs) = go (step total x) xs
{-# INLINE foldl #-}

foldl' :: (b -> a -> b) -> b -> [a] -> b
foldl' step = go
  where
    go !total [] = total
    go !total (x : xs) = go (step total x) xs
{-# INLINE foldl' #-}

foldr' :: (a -> b -> b) -> b -> [a] -> b
foldr' step end xs = foldl' (flip step) end (reverse xs)

foldl1, foldl1', foldr1 :: HasCallStack => (a -> a -> a) -> [a] -> a
foldl1 _ [] = errorEmptyList "foldl1"
foldl1 step (x : xs) = foldl step x xs
foldl1' _ [] = errorEmptyList "foldl1'"
foldl1' step (x : xs) = foldl' step x xs
foldr1 _ [] = errorEmptyList "foldr1"
foldr1 step (first : rest) = go first rest
  where
    go x [] = x
    go x (y : ys) = step x (go y ys)

sum, product :: Num a => [a] -> a
sum xs = foldl' (+) 0 xs
product xs = foldl' (*) 1 xs
{-# INLINE sum #-}
{-# INLINE product #-}

maximum, minimum :: (Ord a, HasCallStack) => [a] -> a
maximum [] = errorEmptyList "maximum"
maximum (x : xs) = foldl' max x xs
minimum [] = errorEmptyList "minimum"
minimum (x : xs) = foldl' min x xs

concat :: [[a]] -> [a]
concat lists = foldr (++) [] lists

concatMap :: (a -> [b]) -> [a] -> [b]
concatMap f xs = foldr (\x rest -> f x ++ rest) [] xs

and, or :: [Bool] -> Bool
and conditions = all id conditions
or conditions = any id conditions

any, all :: (a -> Bool) -> [a] -> Bool
any test = foldr (\x rest -> test x || rest) False
all test = foldr (\x rest -> test x && rest) True
{-# INLINE any #-}
{-# INLINE all #-}

elem, notElem :: Eq a => a -> [a] -> Bool
elem _ [] = False
elem wanted (x : xs) = wanted == x || elem wanted xs
notElem _ [] = True
notElem unwanted (x : xs) = unwanted /= x && notElem unwanted xs

lookup :: Eq a => a -> [(a, b)] -> Maybe b
lookup _ [] = Nothing
lookup wanted ((key, value) : rest) = if wanted == key then Just value else lookup wanted rest

-- Scans

scanl :: (b -> a -> b) -> b -> [a] -> [b]
scanl step total list =
  total : case list of
    [] -> []
    x : xs -> scanl step (step total x) xs

scanl' :: (b -> a -> b) -> b -> [a] -> [b]
scanl' step !total list =
  total : case list of
    [] -> []
    x : xs -> scanl' step (step total x) xs

scanl1 :: (a -> a -> a) -> [a] -> [a]
scanl1 _ [] = []
scanl1 step (x : xs) = scanl step x xs

scanr :: (a -> b -> b) -> b -> [a] -> [b]
scanr _ end [] = [end]
scanr step end (x : xs) = scanStep step x (scanr step end xs)

scanr1 :: (a -> a -> a) -> [a] -> [a]
scanr1 _ [] = []
scanr1 _ [x] = [x]
scanr1 step (x : xs) = scanStep step x (scanr1 step xs)

scanStep :: (a -> b -> b) -> a -> [b] -> [b]
scanStep step x totals = step x (head totals) : totals

-- Endless lists

iterate :: (a -> a) -> a -> [a]
iterate step x = x : iterate step (step x)

iterate' :: (a -> a) -> a -> [a]
iterate' step x = let !next = step x in x : iterate' step next

repeat :: a -> [a]
repeat x = let xs = x : xs in xs

replicate :: Int -> a -> [a]
replicate count x = if count <= 0 then [] else x : replicate (count - 1) x

cycle :: HasCallStack => [a] -> [a]
cycle [] = errorEmptyList "cycle"
cycle xs = let loop = xs ++ loop in loop

-- Sublists

take :: Int -> [a] -> [a]
take count list
  | count > 0, x : xs <- list = x : take (count - 1) xs
  | otherwise = []

drop :: Int -> [a] -> [a]
drop count list
  | count > 0, _ : xs <- list = drop (count - 1) xs
  | otherwise = list

-- The halves of a split are computed apart where that repeats no work of the caller's. A lazy pair
-- for each element would cost three thunks.
splitAt :: Int -> [a] -> ([a], [a])
splitAt count list
  | count <= 0 = ([], list)
  | null list = ([], [])
  | otherwise = (take count list, drop count list)

takeWhile :: (a -> Bool) -> [a] -> [a]
takeWhile keep (x : xs) | keep x = x : takeWhile keep xs
takeWhile _ _ = []

dropWhile :: (a -> Bool) -> [a] -> [a]
dropWhile skip (x : xs) | skip x = dropWhile skip xs
dropWhile _ list = list

span, break :: (a -> Bool) -> [a] -> ([a], [a])
span keep (x : xs) | keep x = let (kept, rest) = span keep xs in (x : kept, rest)
span _ list = ([], list)
break stop (x : xs) | not (stop x) = let (kept, rest) = break stop xs in (x : kept, rest)
break _ list = ([], list)

-- Zips

zip :: [a] -> [b] -> [(a, b)]
zip (x : xs) (y : ys) = (x, y) : zip xs ys
zip _ _ = []

zip3 :: [a] -> [b] -> [c] -> [(a, b, c)]
zip3 (x : xs) (y : ys) (z : zs) = (x, y, z) : zip3 xs ys zs
zip3 _ _ _ = []

zipWith :: (a -> b -> c) -> [a] -> [b] -> [c]
zipWith f (x : xs) (y : ys) = f x y : zipWith f xs ys
zipWith _ _ _ = []

zipWith3 :: (a -> b -> c -> d) -> [a] -> [b] -> [c] -> [d]
zipWith3 f (x : xs) (y : ys) (z : zs) = f x y z : zipWith3 f xs ys zs
zipWith3 _ _ _ _ = []

unzip :: [(a, b)] -> ([a], [b])
unzip [] = ([], [])
unzip pairs@((_, _) : _) = ([x | (x, _) <- pairs], [y | (_, y) <- pairs])

unzip3 :: [(a, b, c)] -> ([a], [b], [c])
unzip3 [] = ([], [], [])
unzip3 triples@((_, _, _) : _) =
  ([x | (x, _, _) <- triples], [y | (_, y, _) <- triples], [z | (_, _, z) <- triples])
