-- | Text as a lazy series of strict chunks, which may be endless.
module Data.Text.Lazy
  ( Text, all, any, append, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf
  , commonPrefixes, compareLength, concat, concatMap, cons, count, cycle, drop, dropAround
  , dropEnd, dropWhile, dropWhileEnd, elem, filter, find, foldl, foldl', foldl1, foldl1', foldr
  , foldr1, fromChunks, fromStrict, group, groupBy, head, index, init, inits, intercalate
  , intersperse, isAscii, isInfixOf, isPrefixOf, isSuffixOf, iterate, justifyLeft, justifyRight
  , last, length, lines, map, mapAccumL, mapAccumR, maximum, minimum, null, pack, partition
  , repeat, replace, replicate, reverse, scanl, scanl1, scanr, scanr1, singleton, snoc, span
  , spanEndM, spanM, split, splitAt, splitOn, strip, stripEnd, stripPrefix, stripStart
  , stripSuffix, tail, tails, take, takeEnd, takeWhile, takeWhileEnd, toCaseFold, toChunks
  , toLower, toStrict, toTitle, toUpper, transpose, uncons, unfoldr, unfoldrN, unlines, unpack
  , unsnoc, unwords, words, zip, zipWith, empty, foldlChunks, foldrChunks
  ) where

import Data.Int (Int64)
import Data.List qualified as List
import Data.Text.Internal qualified as Strict
import Data.Text.Internal.Lazy (Text)
import GHC.Stack.Types (HasCallStack)
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.Elements qualified as S
import Thunkbook.Sequence.Search qualified as S
import Thunkbook.Sequence.Text qualified as S
import Prelude (Bool, Char, Maybe, Monad, Ordering, String, fromIntegral, (.))

all :: (Char -> Bool) -> Text -> Bool
all = S.all

any :: (Char -> Bool) -> Text -> Bool
any = S.any

append :: Text -> Text -> Text
append = S.append

break :: (Char -> Bool) -> Text -> (Text, Text)
break = S.break

breakOn :: HasCallStack => Text -> Text -> (Text, Text)
breakOn = S.breakOn

breakOnAll :: HasCallStack => Text -> Text -> [(Text, Text)]
breakOnAll = S.breakOnAll

breakOnEnd :: HasCallStack => Text -> Text -> (Text, Text)
breakOnEnd = S.breakOnEnd

center :: Int64 -> Char -> Text -> Text
center = S.center . fromIntegral

chunksOf :: Int64 -> Text -> [Text]
chunksOf = S.chunksOf . fromIntegral

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes = S.commonPrefixes

compareLength :: Text -> Int64 -> Ordering
compareLength items = S.compareLength items . fromIntegral

concat :: [Text] -> Text
concat = S.concat

concatMap :: (Char -> Text) -> Text -> Text
concatMap = S.concatMap

cons :: Char -> Text -> Text
cons = S.cons

count :: HasCallStack => Text -> Text -> Int64
count wanted = fromIntegral . S.countPart wanted

cycle :: HasCallStack => Text -> Text
cycle = S.cycle

drop :: Int64 -> Text -> Text
drop = S.drop . fromIntegral

dropAround :: (Char -> Bool) -> Text -> Text
dropAround = S.dropAround

dropEnd :: Int64 -> Text -> Text
dropEnd = S.dropEnd . fromIntegral

dropWhile :: (Char -> Bool) -> Text -> Text
dropWhile = S.dropWhile

dropWhileEnd :: (Char -> Bool) -> Text -> Text
dropWhileEnd = S.dropWhileEnd

elem :: Char -> Text -> Bool
elem = S.elem

filter :: (Char -> Bool) -> Text -> Text
filter = S.filter

find :: (Char -> Bool) -> Text -> Maybe Char
find = S.find

foldl :: (a -> Char -> a) -> a -> Text -> a
foldl = S.foldl

foldl' :: (a -> Char -> a) -> a -> Text -> a
foldl' = S.foldl'

foldl1 :: HasCallStack => (Char -> Char -> Char) -> Text -> Char
foldl1 = S.foldl1

foldl1' :: HasCallStack => (Char -> Char -> Char) -> Text -> Char
foldl1' = S.foldl1'

foldr :: (Char -> a -> a) -> a -> Text -> a
foldr = S.foldr

foldr1 :: HasCallStack => (Char -> Char -> Char) -> Text -> Char
foldr1 = S.foldr1

fromChunks :: [Strict.Text] -> Text
fromChunks = S.fromChunks . List.map S.flatten

fromStrict :: Strict.Text -> Text
fromStrict = S.fromPacked . S.flatten

group :: Text -> [Text]
group = S.group

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = S.groupBy

head :: HasCallStack => Text -> Char
head = S.head

index :: HasCallStack => Text -> Int64 -> Char
index items = S.index items . fromIntegral

init :: HasCallStack => Text -> Text
init = S.init

inits :: Text -> [Text]
inits = S.inits

intercalate :: Text -> [Text] -> Text
intercalate = S.intercalate

intersperse :: Char -> Text -> Text
intersperse = S.intersperse

isAscii :: Text -> Bool
isAscii = S.isAscii

isInfixOf :: Text -> Text -> Bool
isInfixOf = S.isInfixOf

isPrefixOf :: Text -> Text -> Bool
isPrefixOf = S.isPrefixOf

isSuffixOf :: Text -> Text -> Bool
isSuffixOf = S.isSuffixOf

iterate :: (Char -> Char) -> Char -> Text
iterate = S.iterate

justifyLeft :: Int64 -> Char -> Text -> Text
justifyLeft = S.justifyLeft . fromIntegral

justifyRight :: Int64 -> Char -> Text -> Text
justifyRight = S.justifyRight . fromIntegral

last :: HasCallStack => Text -> Char
last = S.last

length :: Text -> Int64
length = fromIntegral . S.length

lines :: Text -> [Text]
lines = S.lines

map :: (Char -> Char) -> Text -> Text
map = S.map

mapAccumL :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumL = S.mapAccumL

mapAccumR :: (a -> Char -> (a, Char)) -> a -> Text -> (a, Text)
mapAccumR = S.mapAccumR

maximum :: HasCallStack => Text -> Char
maximum = S.maximum

minimum :: HasCallStack => Text -> Char
minimum = S.minimum

null :: Text -> Bool
null = S.null

pack :: String -> Text
pack = S.pack

partition :: (Char -> Bool) -> Text -> (Text, Text)
partition = S.partition

repeat :: Char -> Text
repeat = S.repeat

replace :: HasCallStack => Text -> Text -> Text -> Text
replace = S.replace

replicate :: Int64 -> Text -> Text
replicate = S.times . fromIntegral

reverse :: Text -> Text
reverse = S.reverse

scanl :: (Char -> Char -> Char) -> Char -> Text -> Text
scanl = S.scanl

scanl1 :: (Char -> Char -> Char) -> Text -> Text
scanl1 = S.scanl1

scanr :: (Char -> Char -> Char) -> Char -> Text -> Text
scanr = S.scanr

scanr1 :: (Char -> Char -> Char) -> Text -> Text
scanr1 = S.scanr1

singleton :: Char -> Text
singleton = S.singleton

snoc :: Text -> Char -> Text
snoc = S.snoc

span :: (Char -> Bool) -> Text -> (Text, Text)
span = S.span

spanEndM :: Monad m => (Char -> m Bool) -> Text -> m (Text, Text)
spanEndM = S.spanEndM

spanM :: Monad m => (Char -> m Bool) -> Text -> m (Text, Text)
spanM = S.spanM

split :: (Char -> Bool) -> Text -> [Text]
split = S.splitBy

splitAt :: Int64 -> Text -> (Text, Text)
splitAt = S.splitAt . fromIntegral

splitOn :: HasCallStack => Text -> Text -> [Text]
splitOn = S.splitOn

strip :: Text -> Text
strip = S.strip

stripEnd :: Text -> Text
stripEnd = S.stripEnd

stripPrefix :: Text -> Text -> Maybe Text
stripPrefix = S.stripPrefix

stripStart :: Text -> Text
stripStart = S.stripStart

stripSuffix :: Text -> Text -> Maybe Text
stripSuffix = S.stripSuffix

tail :: HasCallStack => Text -> Text
tail = S.tail

tails :: Text -> [Text]
tails = S.tails

take :: Int64 -> Text -> Text
take = S.take . fromIntegral

takeEnd :: Int64 -> Text -> Text
takeEnd = S.takeEnd . fromIntegral

takeWhile :: (Char -> Bool) -> Text -> Text
takeWhile = S.takeWhile

takeWhileEnd :: (Char -> Bool) -> Text -> Text
takeWhileEnd = S.takeWhileEnd

toCaseFold :: Text -> Text
toCaseFold = S.toCaseFold

toChunks :: Text -> [Strict.Text]
toChunks = List.map S.fromPacked . S.toChunks

toLower :: Text -> Text
toLower = S.toLower

toStrict :: Text -> Strict.Text
toStrict = S.fromPacked . S.flatten

toTitle :: Text -> Text
toTitle = S.toTitle

toUpper :: Text -> Text
toUpper = S.toUpper

transpose :: [Text] -> [Text]
transpose = S.transpose

uncons :: Text -> Maybe (Char, Text)
uncons = S.uncons

unfoldr :: (a -> Maybe (Char, a)) -> a -> Text
unfoldr = S.unfoldr

unfoldrN :: Int64 -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN limit step = take limit . unfoldr step

unlines :: [Text] -> Text
unlines = S.unlines

unpack :: Text -> String
unpack = S.unpack

unsnoc :: Text -> Maybe (Text, Char)
unsnoc = S.unsnoc

unwords :: [Text] -> Text
unwords = S.unwords

words :: Text -> [Text]
words = S.words

zip :: Text -> Text -> [(Char, Char)]
zip = S.zip

zipWith :: (Char -> Char -> Char) -> Text -> Text -> Text
zipWith = S.packZipWith

empty :: Text
empty = S.empty

foldlChunks :: (a -> Strict.Text -> a) -> a -> Text -> a
foldlChunks step start = List.foldl' step start . toChunks

foldrChunks :: (Strict.Text -> a -> a) -> a -> Text -> a
foldrChunks step end = List.foldr step end . toChunks
