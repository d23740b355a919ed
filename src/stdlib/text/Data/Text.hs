-- | Strict Unicode text. Lengths and positions count code points.
module Data.Text
  ( Text, all, any, break, breakOn, breakOnAll, breakOnEnd, center, chunksOf, commonPrefixes
  , compareLength, concat, concatMap, cons, copy, count, drop, dropAround, dropEnd, dropWhile
  , dropWhileEnd, elem, filter, find, findIndex, foldl, foldl', foldl1, foldl1', foldr, foldr'
  , foldr1, group, groupBy, head, index, init, inits, intercalate, intersperse, isAscii, isInfixOf
  , isPrefixOf, isSuffixOf, justifyLeft, justifyRight, last, length, lines, map, mapAccumL
  , mapAccumR, maximum, measureOff, minimum, null, partition, replace, replicate, reverse, scanl
  , scanl1, scanr, scanr1, snoc, span, spanEndM, spanM, split, splitAt, splitOn, strip, stripEnd
  , stripPrefix, stripStart, stripSuffix, tail, tails, take, takeEnd, takeWhile, takeWhileEnd
  , toCaseFold, toLower, toTitle, toUpper, transpose, uncons, unfoldr, unfoldrN, unlines, unsnoc
  , unwords, words, zip, zipWith, append, empty, pack, singleton, unpack
  ) where

import Data.Text.Internal (Text)
import GHC.Stack.Types (HasCallStack)
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.Elements qualified as S
import Thunkbook.Sequence.Search qualified as S
import Thunkbook.Sequence.Text qualified as S
import Prelude (Bool, Char, Int, Maybe, Monad, Ordering, String, fst, (.))

all :: (Char -> Bool) -> Text -> Bool
all = S.all

any :: (Char -> Bool) -> Text -> Bool
any = S.any

break :: (Char -> Bool) -> Text -> (Text, Text)
break = S.break

breakOn :: HasCallStack => Text -> Text -> (Text, Text)
breakOn = S.breakOn

breakOnAll :: HasCallStack => Text -> Text -> [(Text, Text)]
breakOnAll = S.breakOnAll

breakOnEnd :: HasCallStack => Text -> Text -> (Text, Text)
breakOnEnd = S.breakOnEnd

center :: Int -> Char -> Text -> Text
center = S.center

chunksOf :: Int -> Text -> [Text]
chunksOf = S.chunksOf

commonPrefixes :: Text -> Text -> Maybe (Text, Text, Text)
commonPrefixes = S.commonPrefixes

compareLength :: Text -> Int -> Ordering
compareLength = S.compareLength

concat :: [Text] -> Text
concat = S.concat

concatMap :: (Char -> Text) -> Text -> Text
concatMap = S.concatMap

cons :: Char -> Text -> Text
cons = S.cons

copy :: Text -> Text
copy = S.copy

count :: HasCallStack => Text -> Text -> Int
count = S.countPart

drop :: Int -> Text -> Text
drop = S.drop

dropAround :: (Char -> Bool) -> Text -> Text
dropAround = S.dropAround

dropEnd :: Int -> Text -> Text
dropEnd = S.dropEnd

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

findIndex :: (Char -> Bool) -> Text -> Maybe Int
findIndex = S.findIndex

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

foldr' :: (Char -> a -> a) -> a -> Text -> a
foldr' = S.foldr'

foldr1 :: HasCallStack => (Char -> Char -> Char) -> Text -> Char
foldr1 = S.foldr1

group :: Text -> [Text]
group = S.group

groupBy :: (Char -> Char -> Bool) -> Text -> [Text]
groupBy = S.groupBy

head :: HasCallStack => Text -> Char
head = S.head

index :: HasCallStack => Text -> Int -> Char
index = S.index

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

justifyLeft :: Int -> Char -> Text -> Text
justifyLeft = S.justifyLeft

justifyRight :: Int -> Char -> Text -> Text
justifyRight = S.justifyRight

last :: HasCallStack => Text -> Char
last = S.last

length :: Text -> Int
length = S.length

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

measureOff :: Int -> Text -> Int
measureOff = S.measureOff

minimum :: HasCallStack => Text -> Char
minimum = S.minimum

null :: Text -> Bool
null = S.null

partition :: (Char -> Bool) -> Text -> (Text, Text)
partition = S.partition

replace :: HasCallStack => Text -> Text -> Text -> Text
replace = S.replace

replicate :: Int -> Text -> Text
replicate = S.times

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

splitAt :: Int -> Text -> (Text, Text)
splitAt = S.splitAt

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

take :: Int -> Text -> Text
take = S.take

takeEnd :: Int -> Text -> Text
takeEnd = S.takeEnd

takeWhile :: (Char -> Bool) -> Text -> Text
takeWhile = S.takeWhile

takeWhileEnd :: (Char -> Bool) -> Text -> Text
takeWhileEnd = S.takeWhileEnd

toCaseFold :: Text -> Text
toCaseFold = S.toCaseFold

toLower :: Text -> Text
toLower = S.toLower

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

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> Text
unfoldrN limit step = fst . S.unfoldrN limit step

unlines :: [Text] -> Text
unlines = S.unlines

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

append :: Text -> Text -> Text
append = S.append

empty :: Text
empty = S.empty

pack :: String -> Text
pack = S.pack

singleton :: Char -> Text
singleton = S.singleton

unpack :: Text -> String
unpack = S.unpack
