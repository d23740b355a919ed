-- | What strict and lazy @Text@ and @ByteString@ share: each is a series of packed chunks, of
-- which a strict one has at most one. Their operations are written once, here and in the modules
-- below this one, and the public modules give them their types.
module Thunkbook.Sequence where

import Data.List qualified as List
import Data.List.NonEmpty (NonEmpty (..))
import GHC.Stack.Types (HasCallStack)
import Thunkbook.Packed (Packed)
import Thunkbook.Packed qualified as Packed
import Unsafe.Coerce (unsafeCoerce)
import Prelude hiding (concat, cycle, drop, head, init, iterate, last, length, null, repeat, replicate, splitAt, tail, take)

-- | A chunk is never empty.
data View s = End | Chunk !Packed s

class Sequence s where
  -- | These two ignore their argument.
  isText, isLazy :: s -> Bool

  empty :: s
  view :: s -> View s

  -- | The chunk may be empty. A lazy sequence leaves the rest unevaluated.
  prepend :: Packed -> s -> s

  fromChunks :: [Packed] -> s
  fromChunks = foldr prepend empty

  flatten :: s -> Packed
  flatten = Packed.joinWith Packed.empty . toChunks

toChunks :: Sequence s => s -> [Packed]
toChunks items = case view items of
  End -> []
  Chunk chunk rest -> chunk : toChunks rest

fromPacked :: Sequence s => Packed -> s
fromPacked !chunk = prepend chunk empty

mapChunks :: (Sequence s, Sequence t) => (Packed -> Packed) -> s -> t
mapChunks change = fromChunks . map change . toChunks

-- | The units in a chunk that a lazy sequence makes for itself.
chunkSize :: Int
chunkSize = 4096

-- | Joins a builder's many small pieces into chunks, as they come. An empty piece ends a chunk.
gather :: Sequence s => [Packed] -> s
gather = go 0 []
  where
    go :: Sequence s => Int -> [Packed] -> [Packed] -> s
    go _ held [] = fromPacked (joined held)
    go size held (piece : others)
      | Packed.isEmpty piece || grown >= chunkSize = prepend (joined (piece : held)) (go 0 [] others)
      | otherwise = go grown (piece : held) others
      where
        grown = size + Packed.units piece
    joined = Packed.joinWith Packed.empty . reverse

-- Errors

moduleOf :: Sequence s => s -> String
moduleOf items =
  (if isText items then "Data.Text" else "Data.ByteString") ++ (if isLazy items then ".Lazy" else "")

emptyError :: (HasCallStack, Sequence s) => String -> s -> a
emptyError function items =
  error (moduleOf items ++ "." ++ function ++ if isText items then ": empty input" else ": empty ByteString")

-- | The text package reports some failures from the module where it keeps its streams.
streamError :: HasCallStack => String -> String -> a
streamError function problem = error ("Data.Text.Internal.Fusion.Common." ++ function ++ ": " ++ problem)

-- Elements

-- | What the sequence can hold of an element: text has no surrogates, and a byte has eight bits.
storable :: Sequence s => s -> e -> e
storable items element
  | isText items = if code >= 0xD800 && code < 0xE000 then unsafeCoerce '\xFFFD' else element
  | otherwise = if code > 0xFF then unsafeCoerce (code `rem` 256) else element
  where
    code = Packed.codeOf element

packedElement :: Sequence s => s -> e -> Packed
packedElement items element = Packed.singleton (storable items element)

-- | The elements in one of the sequence's chunks.
elementsIn :: Sequence s => s -> Packed -> Int
elementsIn items chunk = if isText items then Packed.codePoints chunk else Packed.units chunk

-- | The offset after so many of them, or of the end.
offsetAfter :: Sequence s => s -> Packed -> Int -> Int
offsetAfter items chunk count
  | isText items = Packed.skipCodePoints chunk count
  | otherwise = max 0 (min count (Packed.units chunk))

-- Building

singleton :: forall s e. Sequence s => e -> s
singleton element = fromPacked (packedElement (empty :: s) element)

pack :: forall s e. Sequence s => [e] -> s
pack elements
  | isLazy (empty :: s) = inChunks 32 elements
  | otherwise = fromPacked (packed elements)
  where
    packed :: [e] -> Packed
    packed = Packed.fromElements (storable (empty :: s))
    inChunks :: Int -> [e] -> s
    inChunks _ [] = empty
    inChunks size remaining =
      prepend (packed (List.take size remaining)) $
        inChunks (min chunkSize (2 * size)) (List.drop size remaining)

unpack :: Sequence s => s -> [e]
unpack items = case view items of
  End -> []
  Chunk chunk rest -> Packed.toListThen chunk (unpack rest)

cons :: Sequence s => e -> s -> s
cons element items = prepend (packedElement items element) items

snoc :: Sequence s => s -> e -> s
snoc items element = append items (singleton element)

append :: Sequence s => s -> s -> s
append left right = case view left of
  End -> right
  Chunk chunk rest -> prepend chunk (append rest right)

concat :: Sequence s => [s] -> s
concat = fromChunks . concatMap toChunks

intercalate :: Sequence s => s -> [s] -> s
intercalate between = concat . List.intersperse between

-- | So many copies of a sequence.
times :: Sequence s => Int -> s -> s
times count items
  | count <= 0 || null items = empty
  | isLazy items && count > perChunk = prepend (Packed.repeated unit perChunk) (times (count - perChunk) items)
  | otherwise = fromPacked (Packed.repeated unit count)
  where
    unit = flatten items
    perChunk = max 1 (chunkSize `quot` Packed.units unit)

replicate :: Sequence s => Int -> e -> s
replicate count element = times count (singleton element)

repeat :: Sequence s => e -> s
repeat element = cycle (replicate chunkSize element)

cycle :: (HasCallStack, Sequence s) => s -> s
cycle items
  | null items = emptyError "cycle" items
  | otherwise = let endless = append items endless in endless

iterate :: Sequence s => (e -> e) -> e -> s
iterate step = pack . List.iterate step

unfoldr :: Sequence s => (a -> Maybe (e, a)) -> a -> s
unfoldr step = pack . List.unfoldr step

-- | With the next seed, unless the steps ran out first.
unfoldrN :: Sequence s => Int -> (a -> Maybe (e, a)) -> a -> (s, Maybe a)
unfoldrN limit step = go limit []
  where
    go left made seed
      | left <= 0 = (pack (reverse made), Just seed)
      | Just (element, next) <- step seed = go (left - 1) (element : made) next
      | otherwise = (pack (reverse made), Nothing)

-- Size and order

null :: Sequence s => s -> Bool
null items = case view items of
  End -> True
  Chunk _ _ -> False

length :: Sequence s => s -> Int
length = go 0
  where
    go !count items = case view items of
      End -> count
      Chunk chunk rest -> go (count + elementsIn items chunk) rest

compareLength :: Sequence s => s -> Int -> Ordering
compareLength items count
  | count < 0 || not (null after) = GT
  | otherwise = compare (length before) count
  where
    (before, after) = splitAt count items

-- | Chunk by chunk, so that the two may be endless or cut in different places.
order :: Sequence s => s -> s -> Ordering
order left right = case (view left, view right) of
  (End, End) -> EQ
  (End, _) -> LT
  (_, End) -> GT
  (Chunk one leftRest, Chunk other rightRest) ->
    let shared = min (Packed.units one) (Packed.units other)
        after chunk = prepend (Packed.from shared chunk)
     in if Packed.upTo shared one == Packed.upTo shared other
          then order (after one leftRest) (after other rightRest)
          else compare one other

-- The ends

uncons :: Sequence s => s -> Maybe (e, s)
uncons items = case view items of
  End -> Nothing
  Chunk chunk rest ->
    let !first = Packed.at chunk 0
        !others = Packed.from (Packed.width first) chunk
     in Just (first, prepend others rest)

unsnoc :: Sequence s => s -> Maybe (s, e)
unsnoc items = if null items then Nothing else Just (init items, last items)

head :: (HasCallStack, Sequence s) => s -> e
head items = case view items of
  Chunk chunk _ -> Packed.at chunk 0
  End | isText items -> streamError "head" "Empty stream"
  End -> emptyError "head" items

tail :: (HasCallStack, Sequence s) => s -> s
tail items = if null items then emptyError "tail" items else drop 1 items

last :: (HasCallStack, Sequence s) => s -> e
last items = case view items of
  End -> emptyError "last" items
  Chunk chunk rest
    | null rest -> Packed.at chunk (Packed.offsetBefore chunk (Packed.units chunk))
    | otherwise -> last rest

init :: (HasCallStack, Sequence s) => s -> s
init items = case view items of
  End -> emptyError "init" items
  Chunk chunk rest
    | null rest -> fromPacked (Packed.upTo (Packed.offsetBefore chunk (Packed.units chunk)) chunk)
    | otherwise -> prepend chunk (init rest)

-- By position

indexMaybe :: Sequence s => s -> Int -> Maybe e
indexMaybe items position = case view items of
  Chunk chunk rest
    | position < 0 -> Nothing
    | offset < Packed.units chunk -> Just $! Packed.at chunk offset
    | otherwise -> indexMaybe rest (position - elementsIn items chunk)
    where
      offset = offsetAfter items chunk position
  End -> Nothing

index :: (HasCallStack, Sequence s) => s -> Int -> e
index items position = case indexMaybe items position of
  Just element -> element
  Nothing -> indexError items position

indexError :: (HasCallStack, Sequence s) => s -> Int -> a
indexError items position
  | isText items = streamError "index" (if position < 0 then "Negative index" else "Index too large")
  | position < 0 = complain ("negative index: " ++ show position)
  | isLazy items = complain ("index too large: " ++ show (position - length items))
  | otherwise = complain ("index too large: " ++ show position ++ ", length = " ++ show (length items))
  where
    complain problem = error (moduleOf items ++ ".index: " ++ problem)

-- | Cuts a sequence, given as its first chunk and the rest, at an offset in that chunk.
cut :: Sequence s => Int -> Packed -> s -> (s, s)
cut offset chunk rest = (before, prepend after rest)
  where
    !before = fromPacked (Packed.upTo offset chunk)
    !after = Packed.from offset chunk

-- | Puts a chunk before the first part of a cut, without yet looking for that cut.
extendFirst :: Sequence s => Packed -> (s, s) -> (s, s)
extendFirst chunk ~(before, after) = (prepend chunk before, after)

splitAt :: Sequence s => Int -> s -> (s, s)
splitAt count items
  | count <= 0 = (empty, items)
  | otherwise = case view items of
      End -> (empty, empty)
      Chunk chunk rest
        | offset < Packed.units chunk -> cut offset chunk rest
        | otherwise -> extendFirst chunk (splitAt (count - elementsIn items chunk) rest)
        where
          offset = offsetAfter items chunk count

take :: Sequence s => Int -> s -> s
take count items = fst (splitAt count items)

drop :: Sequence s => Int -> s -> s
drop count items
  | count > 0, Chunk chunk rest <- view items =
      let offset = offsetAfter items chunk count
       in if offset < Packed.units chunk
            then prepend (Packed.from offset chunk) rest
            else drop (count - elementsIn items chunk) rest
  | otherwise = items

-- | Cuts so many elements from the end.
splitEnd :: Sequence s => Int -> s -> (s, s)
splitEnd count items = cut (if isText items then back count end else max 0 (end - max 0 count)) whole empty
  where
    whole = flatten items
    end = Packed.units whole
    back left offset
      | left > 0 && offset > 0 = back (left - 1) (Packed.offsetBefore whole offset)
      | otherwise = offset

takeEnd :: Sequence s => Int -> s -> s
takeEnd count items = snd (splitEnd count items)

dropEnd :: Sequence s => Int -> s -> s
dropEnd count items = case view items of
  Chunk chunk rest | count > 0, compareLength rest count /= LT -> prepend chunk (dropEnd count rest)
  _ -> if count > 0 then fst (splitEnd count items) else items

chunksOf :: Sequence s => Int -> s -> [s]
chunksOf size items
  | size <= 0 || null items = []
  | otherwise = case splitAt size items of (first, rest) -> first : chunksOf size rest

initsNE :: Sequence s => s -> NonEmpty s
initsNE items = empty :| [take count items | (count, _) <- zip [1 ..] (unpack items :: [Char])]

tailsNE :: Sequence s => s -> NonEmpty s
tailsNE items = items :| if null items then [] else tails (drop 1 items)

inits, tails :: Sequence s => s -> [s]
inits items = case initsNE items of first :| others -> first : others
tails items = case tailsNE items of first :| others -> first : others

-- | A sequence with storage of its own, so that the one it was cut from can be freed.
copy :: Sequence s => s -> s
copy = mapChunks (Packed.mapMaybe (Just :: Char -> Maybe Char))
