-- | Bytes as a lazy series of strict chunks, which may be endless.
module Data.ByteString.Lazy
  ( ByteString, LazyByteString, (!?), all, any, append, appendFile, break, breakEnd, compareLength
  , concat, concatMap, cons, cons', copy, count, cycle, drop, dropEnd, dropWhile, dropWhileEnd
  , elem, elemIndex, elemIndexEnd, elemIndices, empty, filter, find, findIndex, findIndexEnd
  , findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', fromChunks
  , getContents, group, groupBy, hGet, hGetContents, hGetNonBlocking, hPut, hPutNonBlocking
  , hPutStr, head, index, indexMaybe, init, inits, initsNE, interact, intercalate, intersperse
  , isPrefixOf, isSuffixOf, iterate, last, length, map, mapAccumL, mapAccumR, maximum, minimum
  , notElem, null, pack, packZipWith, partition, putStr, readFile, repeat, replicate, reverse
  , scanl, scanl1, scanr, scanr1, singleton, snoc, span, spanEnd, split, splitAt, splitWith
  , stripPrefix, stripSuffix, tail, tails, tailsNE, take, takeEnd, takeWhile, takeWhileEnd
  , toChunks, transpose, uncons, unfoldr, unpack, unsnoc, unzip, writeFile, zip, zipWith
  , foldlChunks, foldrChunks, fromStrict, toStrict
  ) where

import Data.ByteString.Internal qualified as Strict
import Data.ByteString.Lazy.Internal (ByteString, LazyByteString, fromStrict, toStrict)
import Data.Int (Int64)
import Data.List qualified as List
import Data.List.NonEmpty (NonEmpty)
import Data.Word (Word8)
import GHC.Stack.Types (HasCallStack)
import System.IO (Handle)
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.Elements qualified as S
import Thunkbook.Sequence.IO qualified as S
import Thunkbook.Sequence.Search qualified as S
import Prelude (Bool, FilePath, IO, Int, Maybe, Ordering, fmap, fromIntegral, (.))

(!?) :: ByteString -> Int64 -> Maybe Word8
(!?) = indexMaybe

all :: (Word8 -> Bool) -> ByteString -> Bool
all = S.all

any :: (Word8 -> Bool) -> ByteString -> Bool
any = S.any

append :: ByteString -> ByteString -> ByteString
append = S.append

appendFile :: FilePath -> ByteString -> IO ()
appendFile = S.appendFile

break :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
break = S.break

breakEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd = S.breakEnd

compareLength :: ByteString -> Int64 -> Ordering
compareLength items = S.compareLength items . fromIntegral

concat :: [ByteString] -> ByteString
concat = S.concat

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap = S.concatMap

cons :: Word8 -> ByteString -> ByteString
cons = S.cons

cons' :: Word8 -> ByteString -> ByteString
cons' element !items = S.cons element items

copy :: ByteString -> ByteString
copy = S.copy

count :: Word8 -> ByteString -> Int64
count wanted = fromIntegral . S.countElement wanted

cycle :: HasCallStack => ByteString -> ByteString
cycle = S.cycle

drop :: Int64 -> ByteString -> ByteString
drop = S.drop . fromIntegral

dropEnd :: Int64 -> ByteString -> ByteString
dropEnd = S.dropEnd . fromIntegral

dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile = S.dropWhile

dropWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhileEnd = S.dropWhileEnd

elem :: Word8 -> ByteString -> Bool
elem = S.elem

elemIndex :: Word8 -> ByteString -> Maybe Int64
elemIndex wanted = fmap fromIntegral . S.elemIndex wanted

elemIndexEnd :: Word8 -> ByteString -> Maybe Int64
elemIndexEnd wanted = fmap fromIntegral . S.elemIndexEnd wanted

elemIndices :: Word8 -> ByteString -> [Int64]
elemIndices wanted = fmap fromIntegral . S.elemIndices wanted

empty :: ByteString
empty = S.empty

filter :: (Word8 -> Bool) -> ByteString -> ByteString
filter = S.filter

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find = S.find

findIndex :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndex wanted = fmap fromIntegral . S.findIndex wanted

findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int64
findIndexEnd wanted = fmap fromIntegral . S.findIndexEnd wanted

findIndices :: (Word8 -> Bool) -> ByteString -> [Int64]
findIndices wanted = fmap fromIntegral . S.findIndices wanted

foldl :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl = S.foldl

foldl' :: (a -> Word8 -> a) -> a -> ByteString -> a
foldl' = S.foldl'

foldl1 :: HasCallStack => (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1 = S.foldl1

foldl1' :: HasCallStack => (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldl1' = S.foldl1'

foldr :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr = S.foldr

foldr' :: (Word8 -> a -> a) -> a -> ByteString -> a
foldr' = S.foldr'

foldr1 :: HasCallStack => (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1 = S.foldr1

foldr1' :: HasCallStack => (Word8 -> Word8 -> Word8) -> ByteString -> Word8
foldr1' = S.foldr1'

fromChunks :: [Strict.ByteString] -> ByteString
fromChunks = S.fromChunks . List.map S.flatten

getContents :: IO ByteString
getContents = S.getContents

group :: ByteString -> [ByteString]
group = S.group

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy = S.groupBy

hGet :: Handle -> Int -> IO ByteString
hGet = S.hGet

hGetContents :: Handle -> IO ByteString
hGetContents = S.hGetContents

hGetNonBlocking :: Handle -> Int -> IO ByteString
hGetNonBlocking = S.hGetNonBlocking

hPut :: Handle -> ByteString -> IO ()
hPut = S.hPut

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking = S.hPutNonBlocking

hPutStr :: Handle -> ByteString -> IO ()
hPutStr = S.hPutStr

head :: HasCallStack => ByteString -> Word8
head = S.head

index :: HasCallStack => ByteString -> Int64 -> Word8
index items = S.index items . fromIntegral

indexMaybe :: ByteString -> Int64 -> Maybe Word8
indexMaybe items = S.indexMaybe items . fromIntegral

init :: HasCallStack => ByteString -> ByteString
init = S.init

inits :: ByteString -> [ByteString]
inits = S.inits

initsNE :: ByteString -> NonEmpty ByteString
initsNE = S.initsNE

interact :: (ByteString -> ByteString) -> IO ()
interact = S.interact

intercalate :: ByteString -> [ByteString] -> ByteString
intercalate = S.intercalate

intersperse :: Word8 -> ByteString -> ByteString
intersperse = S.intersperse

isPrefixOf :: ByteString -> ByteString -> Bool
isPrefixOf = S.isPrefixOf

isSuffixOf :: ByteString -> ByteString -> Bool
isSuffixOf = S.isSuffixOf

iterate :: (Word8 -> Word8) -> Word8 -> ByteString
iterate = S.iterate

last :: HasCallStack => ByteString -> Word8
last = S.last

length :: ByteString -> Int64
length = fromIntegral . S.length

map :: (Word8 -> Word8) -> ByteString -> ByteString
map = S.map

mapAccumL :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL = S.mapAccumL

mapAccumR :: (acc -> Word8 -> (acc, Word8)) -> acc -> ByteString -> (acc, ByteString)
mapAccumR = S.mapAccumR

maximum :: HasCallStack => ByteString -> Word8
maximum = S.maximum

minimum :: HasCallStack => ByteString -> Word8
minimum = S.minimum

notElem :: Word8 -> ByteString -> Bool
notElem = S.notElem

null :: ByteString -> Bool
null = S.null

pack :: [Word8] -> ByteString
pack = S.pack

packZipWith :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString -> ByteString
packZipWith = S.packZipWith

partition :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
partition = S.partition

putStr :: ByteString -> IO ()
putStr = S.putStr

readFile :: FilePath -> IO ByteString
readFile = S.readFile

repeat :: Word8 -> ByteString
repeat = S.repeat

replicate :: Int64 -> Word8 -> ByteString
replicate = S.replicate . fromIntegral

reverse :: ByteString -> ByteString
reverse = S.reverse

scanl :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanl = S.scanl

scanl1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanl1 = S.scanl1

scanr :: (Word8 -> Word8 -> Word8) -> Word8 -> ByteString -> ByteString
scanr = S.scanr

scanr1 :: (Word8 -> Word8 -> Word8) -> ByteString -> ByteString
scanr1 = S.scanr1

singleton :: Word8 -> ByteString
singleton = S.singleton

snoc :: ByteString -> Word8 -> ByteString
snoc = S.snoc

span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span = S.span

spanEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd = S.spanEnd

split :: Word8 -> ByteString -> [ByteString]
split = S.split

splitAt :: Int64 -> ByteString -> (ByteString, ByteString)
splitAt = S.splitAt . fromIntegral

splitWith :: (Word8 -> Bool) -> ByteString -> [ByteString]
splitWith = S.splitWith

stripPrefix :: ByteString -> ByteString -> Maybe ByteString
stripPrefix = S.stripPrefix

stripSuffix :: ByteString -> ByteString -> Maybe ByteString
stripSuffix = S.stripSuffix

tail :: HasCallStack => ByteString -> ByteString
tail = S.tail

tails :: ByteString -> [ByteString]
tails = S.tails

tailsNE :: ByteString -> NonEmpty ByteString
tailsNE = S.tailsNE

take :: Int64 -> ByteString -> ByteString
take = S.take . fromIntegral

takeEnd :: Int64 -> ByteString -> ByteString
takeEnd = S.takeEnd . fromIntegral

takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile = S.takeWhile

takeWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhileEnd = S.takeWhileEnd

toChunks :: ByteString -> [Strict.ByteString]
toChunks = List.map S.fromPacked . S.toChunks

transpose :: [ByteString] -> [ByteString]
transpose = S.transpose

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = S.uncons

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr = S.unfoldr

unpack :: ByteString -> [Word8]
unpack = S.unpack

unsnoc :: ByteString -> Maybe (ByteString, Word8)
unsnoc = S.unsnoc

unzip :: [(Word8, Word8)] -> (ByteString, ByteString)
unzip = S.unzip

writeFile :: FilePath -> ByteString -> IO ()
writeFile = S.writeFile

zip :: ByteString -> ByteString -> [(Word8, Word8)]
zip = S.zip

zipWith :: (Word8 -> Word8 -> a) -> ByteString -> ByteString -> [a]
zipWith = S.zipWith

foldlChunks :: (a -> Strict.ByteString -> a) -> a -> ByteString -> a
foldlChunks step start = List.foldl' step start . toChunks

foldrChunks :: (Strict.ByteString -> a -> a) -> a -> ByteString -> a
foldrChunks step end = List.foldr step end . toChunks
