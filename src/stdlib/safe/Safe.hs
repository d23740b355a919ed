-- | The partial functions of the Prelude and Data.List, in variants that say what happens on bad
-- input: @May@ gives 'Nothing', @Def@ a default, @Note@ an error with your note, and @Safe@ the
-- obvious value.
module Safe where

import Data.Ix (Ix, inRange, index)
import Data.List (elemIndex, find, findIndex, foldl1', maximumBy, minimumBy)
import Data.Maybe (fromMaybe, listToMaybe)
import Safe.Partial (Partial)
import Thunkbook.Safe

abort :: Partial => String -> a
abort = errorWithoutStackTrace

assertNote :: Partial => String -> Bool -> a -> a
assertNote note holds value = if holds then value else failWith "Safe.assertNote False" note

-- The ends of a list

headErr :: Partial => [a] -> a
headErr = head

tailErr :: Partial => [a] -> [a]
tailErr = tail

headMay, lastMay :: [a] -> Maybe a
headMay = listToMaybe
lastMay = unlessEmpty last

headDef, lastDef :: a -> [a] -> a
headDef fallback = fromMaybe fallback . headMay
lastDef fallback = fromMaybe fallback . lastMay

headNote, lastNote :: Partial => String -> [a] -> a
headNote note = orFail "Safe.headNote []" note . headMay
lastNote note = orFail "Safe.lastNote []" note . lastMay

tailMay, initMay, cycleMay :: [a] -> Maybe [a]
tailMay = unlessEmpty tail
initMay = unlessEmpty init
cycleMay = unlessEmpty cycle

tailDef, initDef, cycleDef :: [a] -> [a] -> [a]
tailDef fallback = fromMaybe fallback . tailMay
initDef fallback = fromMaybe fallback . initMay
cycleDef fallback = fromMaybe fallback . cycleMay

tailNote, initNote, cycleNote :: Partial => String -> [a] -> [a]
tailNote note = orFail "Safe.tailNote []" note . tailMay
initNote note = orFail "Safe.initNote []" note . initMay
cycleNote note = orFail "Safe.cycleNote []" note . cycleMay

tailSafe, initSafe :: [a] -> [a]
tailSafe = tailDef []
initSafe = initDef []

-- Indexing

at :: Partial => [a] -> Int -> a
at items position = orFail ("Safe.at " ++ indexFault position items) "" (atMay items position)

atMay :: [a] -> Int -> Maybe a
atMay items position = if position < 0 then Nothing else listToMaybe (drop position items)

atDef :: a -> [a] -> Int -> a
atDef fallback = fromMaybe fallback .: atMay

atNote :: Partial => String -> [a] -> Int -> a
atNote note items position =
  orFail ("Safe.atNote " ++ indexFault position items) note (atMay items position)

indexMay :: Ix a => (a, a) -> a -> Maybe Int
indexMay bounds key = if inRange bounds key then Just (index bounds key) else Nothing

indexDef :: Ix a => Int -> (a, a) -> a -> Int
indexDef fallback = fromMaybe fallback .: indexMay

indexNote :: (Partial, Ix a) => String -> (a, a) -> a -> Int
indexNote note = orFail "Safe.indexNote, out of range" note .: indexMay

-- Folds and scans

foldr1May, foldl1May, foldl1May' :: (a -> a -> a) -> [a] -> Maybe a
foldr1May = unlessEmpty . foldr1
foldl1May = unlessEmpty . foldl1
foldl1May' = unlessEmpty . foldl1'

foldr1Def, foldl1Def, foldl1Def' :: a -> (a -> a -> a) -> [a] -> a
foldr1Def fallback = fromMaybe fallback .: foldr1May
foldl1Def fallback = fromMaybe fallback .: foldl1May
foldl1Def' fallback = fromMaybe fallback .: foldl1May'

foldr1Note, foldl1Note, foldl1Note' :: Partial => String -> (a -> a -> a) -> [a] -> a
foldr1Note note = orFail "Safe.foldr1Note []" note .: foldr1May
foldl1Note note = orFail "Safe.foldl1Note []" note .: foldl1May
foldl1Note' note = orFail "Safe.foldl1Note []" note .: foldl1May'

scanr1May, scanl1May :: (a -> a -> a) -> [a] -> Maybe [a]
scanr1May = unlessEmpty . scanr1
scanl1May = unlessEmpty . scanl1

scanr1Def, scanl1Def :: [a] -> (a -> a -> a) -> [a] -> [a]
scanr1Def fallback = fromMaybe fallback .: scanr1May
scanl1Def fallback = fromMaybe fallback .: scanl1May

scanr1Note, scanl1Note :: Partial => String -> (a -> a -> a) -> [a] -> [a]
scanr1Note note = orFail "Safe.scanr1Note []" note .: scanr1May
scanl1Note note = orFail "Safe.scanl1Note []" note .: scanl1May

-- Extremes. The real package misspells "minimum" in its messages.

minimumMay, maximumMay :: Ord a => [a] -> Maybe a
minimumMay = unlessEmpty minimum
maximumMay = unlessEmpty maximum

minimumDef, maximumDef :: Ord a => a -> [a] -> a
minimumDef fallback = fromMaybe fallback . minimumMay
maximumDef fallback = fromMaybe fallback . maximumMay

minimumNote, maximumNote :: (Partial, Ord a) => String -> [a] -> a
minimumNote note = orFail "Safe.minumumNote []" note . minimumMay
maximumNote note = orFail "Safe.maximumNote []" note . maximumMay

minimumByMay, maximumByMay :: (a -> a -> Ordering) -> [a] -> Maybe a
minimumByMay = unlessEmpty . minimumBy
maximumByMay = unlessEmpty . maximumBy

minimumByDef, maximumByDef :: a -> (a -> a -> Ordering) -> [a] -> a
minimumByDef fallback = fromMaybe fallback .: minimumByMay
maximumByDef fallback = fromMaybe fallback .: maximumByMay

minimumByNote, maximumByNote :: Partial => String -> (a -> a -> Ordering) -> [a] -> a
minimumByNote note = orFail "Safe.minumumByNote []" note .: minimumByMay
maximumByNote note = orFail "Safe.maximumByNote []" note .: maximumByMay

minimumBound, maximumBound :: Ord a => a -> [a] -> a
minimumBound = minimum .: (:)
maximumBound = maximum .: (:)

minimumBoundBy, maximumBoundBy :: a -> (a -> a -> Ordering) -> [a] -> a
minimumBoundBy bound order items = minimumBy order (bound : items)
maximumBoundBy bound order items = maximumBy order (bound : items)

minimumBounded, maximumBounded :: (Ord a, Bounded a) => [a] -> a
minimumBounded = minimumBound maxBound
maximumBounded = maximumBound minBound

-- Searching

fromJustDef :: a -> Maybe a -> a
fromJustDef = fromMaybe

fromJustNote :: Partial => String -> Maybe a -> a
fromJustNote = orFail "Safe.fromJustNote Nothing"

lookupJust :: (Eq a, Partial) => a -> [(a, b)] -> b
lookupJust = orFail "Safe.lookupJust, no matching value" "" .: lookup

lookupJustDef :: Eq a => b -> a -> [(a, b)] -> b
lookupJustDef fallback = fromMaybe fallback .: lookup

lookupJustNote :: (Partial, Eq a) => String -> a -> [(a, b)] -> b
lookupJustNote note = orFail "Safe.lookupJustNote, no matching value" note .: lookup

findJust :: (a -> Bool) -> [a] -> a
findJust = orFail "Safe.findJust, no matching value" "" .: find

findJustDef :: a -> (a -> Bool) -> [a] -> a
findJustDef fallback = fromMaybe fallback .: find

findJustNote :: Partial => String -> (a -> Bool) -> [a] -> a
findJustNote note = orFail "Safe.findJustNote, no matching value" note .: find

elemIndexJust :: (Partial, Eq a) => a -> [a] -> Int
elemIndexJust = orFail "Safe.elemIndexJust, no matching value" "" .: elemIndex

elemIndexJustDef :: Eq a => Int -> a -> [a] -> Int
elemIndexJustDef fallback = fromMaybe fallback .: elemIndex

elemIndexJustNote :: (Partial, Eq a) => String -> a -> [a] -> Int
elemIndexJustNote note = orFail "Safe.elemIndexJustNote, no matching value" note .: elemIndex

findIndexJust :: (a -> Bool) -> [a] -> Int
findIndexJust = orFail "Safe.findIndexJust, no matching value" "" .: findIndex

findIndexJustDef :: Int -> (a -> Bool) -> [a] -> Int
findIndexJustDef fallback = fromMaybe fallback .: findIndex

findIndexJustNote :: Partial => String -> (a -> Bool) -> [a] -> Int
findIndexJustNote note = orFail "Safe.findIndexJustNote, no matching value" note .: findIndex

-- Reading

readEitherSafe :: Read a => String -> Either String a
readEitherSafe text = case [value | (value, rest) <- reads text, ("", "") <- lex rest] of
  [value] -> Right value
  [] -> Left ("no parse on " ++ excerpt)
  _ -> Left ("ambiguous parse on " ++ excerpt)
  where
    excerpt = '"' : (if null (drop 15 text) then text else take 12 text ++ "...") ++ "\""

readMay :: Read a => String -> Maybe a
readMay = either (const Nothing) Just . readEitherSafe

readDef :: Read a => a -> String -> a
readDef fallback = fromMaybe fallback . readMay

readNote :: (Partial, Read a) => String -> String -> a
readNote note = either (\fault -> failWith ("Safe.readNote " ++ fault) note) id . readEitherSafe

-- Enumerations

toEnumMay :: forall a. (Enum a, Bounded a) => Int -> Maybe a
toEnumMay number
  | fromEnum (minBound :: a) <= number && number <= fromEnum (maxBound :: a) = Just (toEnum number)
  | otherwise = Nothing

toEnumDef :: (Enum a, Bounded a) => a -> Int -> a
toEnumDef fallback = fromMaybe fallback . toEnumMay

toEnumNote :: (Partial, Enum a, Bounded a) => String -> Int -> a
toEnumNote note = orFail "Safe.toEnumNote, out of range" note . toEnumMay

toEnumSafe :: (Enum a, Bounded a) => Int -> a
toEnumSafe = toEnumDef minBound

succMay, predMay :: (Enum a, Eq a, Bounded a) => a -> Maybe a
succMay value = if value == maxBound then Nothing else Just (succ value)
predMay value = if value == minBound then Nothing else Just (pred value)

succDef, predDef :: (Enum a, Eq a, Bounded a) => a -> a -> a
succDef fallback = fromMaybe fallback . succMay
predDef fallback = fromMaybe fallback . predMay

succNote, predNote :: (Partial, Enum a, Eq a, Bounded a) => String -> a -> a
succNote note = orFail "Safe.succNote, out of range" note . succMay
predNote note = orFail "Safe.predNote, out of range" note . predMay

succSafe, predSafe :: (Enum a, Eq a, Bounded a) => a -> a
succSafe = succDef maxBound
predSafe = predDef minBound
