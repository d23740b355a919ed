-- | The operations that look for something in a sequence, and cut it there.
module Thunkbook.Sequence.Search where

import Data.Char (isDigit, isSpace, ord)
import Data.List qualified as List
import Data.Maybe (isJust)
import GHC.Stack.Types (HasCallStack)
import Thunkbook.Packed (Packed)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence
import Thunkbook.Sequence.Elements (foldl')
import Prelude
  ( Bool (..), Char, Eq (..), Int, Integer, Integral (..), Maybe (..), Monad (..), Num (..), Ord (..)
  , Ordering (..), String, fmap, fst, not, otherwise, pure, snd, ($!), (&&), (.), (<$>), (^), (||)
  )

-- By a test on elements

-- | Cuts in the first chunk for which the function gives an offset inside it.
cutWhere :: Sequence s => (Packed -> Int) -> s -> (s, s)
cutWhere locate items = case view items of
  End -> (empty, empty)
  Chunk chunk rest
    | offset >= 0 && offset < Packed.units chunk -> cut offset chunk rest
    | otherwise -> extendFirst chunk (cutWhere locate rest)
    where
      !offset = locate chunk

span, break, spanEnd, breakEnd :: Sequence s => (e -> Bool) -> s -> (s, s)
span test = cutWhere (Packed.prefixLength test)
break test = span (not . test)
spanEnd test items = let whole = flatten items in cut (Packed.suffixStart test whole) whole empty
breakEnd test = spanEnd (not . test)

takeWhile, dropWhile, takeWhileEnd, dropWhileEnd, dropAround :: Sequence s => (e -> Bool) -> s -> s
takeWhile test = fst . span test
dropWhile test items = case view items of
  End -> empty
  Chunk chunk rest
    | offset < Packed.units chunk -> prepend (Packed.from offset chunk) rest
    | otherwise -> dropWhile test rest
    where
      !offset = Packed.prefixLength test chunk
takeWhileEnd test = snd . spanEnd test
dropWhileEnd test items = case view items of
  End -> empty
  Chunk chunk rest
    | all test rest -> fromPacked (Packed.upTo (Packed.suffixStart test chunk) chunk)
    | otherwise -> prepend chunk (dropWhileEnd test rest)
dropAround test = dropWhileEnd test . dropWhile test

spanM, spanEndM :: (Sequence s, Monad m) => (Char -> m Bool) -> s -> m (s, s)
spanM test items = (`splitAt` items) <$> countWhileM test (unpack items)
spanEndM test items = (`splitEnd` items) <$> countWhileM test (List.reverse (unpack items))

countWhileM :: Monad m => (Char -> m Bool) -> String -> m Int
countWhileM test = go 0
  where
    go !passed [] = pure passed
    go !passed (next : others) = test next >>= \passes -> if passes then go (passed + 1) others else pure passed

all, any :: Sequence s => (e -> Bool) -> s -> Bool
all test = null . dropWhile test
any test = not . all (not . test)

find :: Sequence s => (e -> Bool) -> s -> Maybe e
find test = fmap fst . uncons . dropWhile (not . test)

findIndex :: Sequence s => (e -> Bool) -> s -> Maybe Int
findIndex test = positionOfCut . break test

positionOfCut :: Sequence s => (s, s) -> Maybe Int
positionOfCut (before, after) = if null after then Nothing else Just (length before)

-- | The pieces between the cuts, each of which loses one element. An empty sequence is one piece.
piecesBy :: Sequence s => (s -> (s, s)) -> s -> [s]
piecesBy cutOnce items = case cutOnce items of
  (piece, after) -> piece : if null after then [] else piecesBy cutOnce (drop 1 after)

splitBy :: Sequence s => (e -> Bool) -> s -> [s]
splitBy test = piecesBy (break test)

splitWith :: Sequence s => (e -> Bool) -> s -> [s]
splitWith test items = if null items then [] else splitBy test items

groupBy :: Sequence s => (e -> e -> Bool) -> s -> [s]
groupBy related items = case uncons items of
  Nothing -> []
  Just (first, others) -> case span (related first) others of
    (same, after) -> cons first same : groupBy related after

group :: Sequence s => s -> [s]
group = groupBy ((==) :: Char -> Char -> Bool)

-- By an element

breakAt :: Sequence s => e -> s -> (s, s)
breakAt element items = cutWhere (\chunk -> Packed.find chunk wanted 0) items
  where
    !wanted = packedElement items element

elem, notElem :: Sequence s => e -> s -> Bool
elem element = not . notElem element
notElem element = null . snd . breakAt element

elemIndex :: Sequence s => e -> s -> Maybe Int
elemIndex element = positionOfCut . breakAt element

elemIndexEnd :: Sequence s => e -> s -> Maybe Int
elemIndexEnd element items = if offset < 0 then Nothing else Just offset
  where
    offset = Packed.findLast (flatten items) (packedElement items element)

elemIndices :: Sequence s => e -> s -> [Int]
elemIndices element = go 0
  where
    go !start items = case breakAt element items of
      (before, after)
        | null after -> []
        | otherwise -> let here = start + length before in here : go (here + 1) (drop 1 after)

countElement :: Sequence s => e -> s -> Int
countElement element items = foldl' tally 0 items
  where
    !wanted = Packed.codeOf (storable items element)
    tally total code = if code == wanted then total + 1 else total

split :: Sequence s => e -> s -> [s]
split element items = if null items then [] else piecesBy (breakAt element) items

-- Lines and words

lines, words :: Sequence s => s -> [s]
lines items
  | null items = []
  | otherwise = case breakAt '\n' items of (line, after) -> line : lines (drop 1 after)
words items = case break isSpace (stripStart items) of
  (word, after) -> if null word then [] else word : words after

unlines, unwords :: Sequence s => [s] -> s
unlines = fromChunks . List.concatMap (\line -> toChunks line List.++ [newline])
unwords = intercalate (singleton ' ')

newline :: Packed
newline = Packed.singleton '\n'

strip, stripStart, stripEnd :: Sequence s => s -> s
strip = dropAround isSpace
stripStart = dropWhile isSpace
stripEnd = dropWhileEnd isSpace

-- | A number with an optional sign, and what follows it.
readInteger :: Sequence s => s -> Maybe (Integer, s)
readInteger = readSigned digitsValue

readInt :: Sequence s => s -> Maybe (Int, s)
readInt = readSigned (foldl' (\total digit -> 10 * total + ord digit - ord '0') 0)

readSigned :: (Sequence s, Num n) => (s -> n) -> s -> Maybe (n, s)
readSigned value items = case uncons items of
  Just ('-', others) -> unsigned negate others
  Just ('+', others) -> unsigned (\number -> number) others
  _ -> unsigned (\number -> number) items
  where
    unsigned signed start = case span isDigit start of
      (digits, after)
        | null digits -> Nothing
        | otherwise -> let !number = signed (value digits) in Just (number, after)

-- | Long numbers are halved, which takes less than quadratic time.
digitsValue :: Sequence s => s -> Integer
digitsValue digits
  | size <= 15 = foldl' (\total digit -> 10 * total + toInteger (ord digit - ord '0')) 0 digits
  | otherwise = digitsValue high * 10 ^ (size - half) + digitsValue low
  where
    size = length digits
    half = size `quot` 2
    (high, low) = splitAt half digits

-- By a part

stripPrefix, stripSuffix :: Sequence s => s -> s -> Maybe s
stripPrefix prefix items = case (view prefix, view items) of
  (End, _) -> Just items
  (Chunk wanted wantedRest, Chunk chunk rest)
    | Packed.upTo shared wanted == Packed.upTo shared chunk ->
        stripPrefix (prepend (Packed.from shared wanted) wantedRest) (prepend (Packed.from shared chunk) rest)
    where
      shared = min (Packed.units wanted) (Packed.units chunk)
  _ -> Nothing
stripSuffix suffix items
  | start >= 0 && Packed.from start whole == wanted = Just (fromPacked (Packed.upTo start whole))
  | otherwise = Nothing
  where
    whole = flatten items
    wanted = flatten suffix
    start = Packed.units whole - Packed.units wanted

isPrefixOf, isSuffixOf, isInfixOf :: Sequence s => s -> s -> Bool
isPrefixOf prefix = isJust . stripPrefix prefix
isSuffixOf suffix = isJust . stripSuffix suffix
isInfixOf part items = null part || not (null (snd (breakSubstring part items)))

commonPrefixes :: Sequence s => s -> s -> Maybe (s, s, s)
commonPrefixes left right
  | shared == 0 = Nothing
  | otherwise = Just (take shared left, drop shared left, drop shared right)
  where
    shared = List.length (List.takeWhile (== EQ) (List.zipWith compare (unpack left :: String) (unpack right)))

-- | A match may straddle chunks, so the end of each is searched again with the next.
breakSubstring :: Sequence s => s -> s -> (s, s)
breakSubstring part = go
  where
    wanted = flatten part
    go items = case view items of
      End -> (empty, empty)
      Chunk chunk rest
        | offset >= 0 -> cut offset chunk rest
        | otherwise -> extendFirst (Packed.upTo safe chunk) (carry (Packed.from safe chunk) rest)
        where
          !offset = Packed.find chunk wanted 0
          unsure = Packed.units chunk - Packed.units wanted + 1
          safe = if unsure <= 0 then 0 else Packed.offsetBefore chunk (min (unsure + 1) (Packed.units chunk))
    carry end rest = case view rest of
      End -> (fromPacked end, empty)
      Chunk next others -> go (prepend (Packed.append end next) others)

-- | The part, for a search that needs something to look for.
wantedBy :: (HasCallStack, Sequence s) => String -> s -> s
wantedBy function part = if null part then emptyError function part else part

breakOn, breakOnEnd :: (HasCallStack, Sequence s) => s -> s -> (s, s)
breakOn part = breakSubstring $! wantedBy "breakOn" part
breakOnEnd part items = cut end whole empty
  where
    whole = flatten items
    wanted = flatten (wantedBy "breakOn" part)
    offset = Packed.findLast whole wanted
    end = if offset < 0 then 0 else offset + Packed.units wanted

splitOn :: (HasCallStack, Sequence s) => s -> s -> [s]
splitOn = between . wantedBy "splitOn"

-- | The pieces between the occurrences of a part.
between :: Sequence s => s -> s -> [s]
between !part = go
  where
    size = length part
    go items = case breakSubstring part items of
      (piece, after) -> piece : if null after then [] else go (drop size after)

breakOnAll :: (HasCallStack, Sequence s) => s -> s -> [(s, s)]
breakOnAll part items = go 0 (between (wantedBy "breakOnAll" part) items)
  where
    go start (piece : others@(_ : _)) =
      let found = start + length piece in splitAt found items : go (found + length part) others
    go _ _ = []

countPart :: (HasCallStack, Sequence s) => s -> s -> Int
countPart part items = List.length (between (wantedBy "count" part) items) - 1

replace :: (HasCallStack, Sequence s) => s -> s -> s -> s
replace old new = intercalate new . between (wantedBy "replace" old)
