-- | Strict strings of bytes.
module Data.ByteString
  ( ByteString, StrictByteString, (!?), all, any, append, appendFile, break, breakEnd
  , breakSubstring, concat, concatMap, cons, copy, count, drop, dropEnd, dropWhile, dropWhileEnd
  , elem, elemIndex, elemIndexEnd, elemIndices, filter, find, findIndex, findIndexEnd, findIndices
  , foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1', fromFilePath, getContents
  , getLine, group, groupBy, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut
  , hPutNonBlocking, hPutStr, head, index, indexMaybe, init, inits, initsNE, interact, intercalate
  , intersperse, isInfixOf, isPrefixOf, isSuffixOf, isValidUtf8, last, length, map, mapAccumL
  , mapAccumR, maximum, minimum, notElem, null, pack, packZipWith, partition, putStr, readFile
  , replicate, reverse, scanl, scanl1, scanr, scanr1, singleton, snoc, sort, span, spanEnd, split
  , splitAt, splitWith, stripPrefix, stripSuffix, tail, tails, tailsNE, take, takeEnd, takeWhile
  , takeWhileEnd, toFilePath, transpose, uncons, unfoldr, unfoldrN, unpack, unsnoc, unzip
  , writeFile, zip, zipWith, empty, fromStrict, toStrict
  ) where

import Data.ByteString.Internal
import Data.ByteString.Lazy.Internal (fromStrict, toStrict)
import Data.List.NonEmpty (NonEmpty)
import Data.Word (Word8)
import GHC.Stack.Types (HasCallStack)
import System.IO (Handle)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.Elements qualified as S
import Thunkbook.Sequence.IO qualified as S
import Thunkbook.Sequence.Search qualified as S
import Prelude (Bool, FilePath, IO, Int, Maybe, fst, pure, (.), (==))

(!?) :: ByteString -> Int -> Maybe Word8
(!?) = S.indexMaybe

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

breakSubstring :: ByteString -> ByteString -> (ByteString, ByteString)
breakSubstring = S.breakSubstring

concat :: [ByteString] -> ByteString
concat = S.concat

concatMap :: (Word8 -> ByteString) -> ByteString -> ByteString
concatMap = S.concatMap

cons :: Word8 -> ByteString -> ByteString
cons = S.cons

copy :: ByteString -> ByteString
copy = S.copy

count :: Word8 -> ByteString -> Int
count = S.countElement

drop :: Int -> ByteString -> ByteString
drop = S.drop

dropEnd :: Int -> ByteString -> ByteString
dropEnd = S.dropEnd

dropWhile :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhile = S.dropWhile

dropWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
dropWhileEnd = S.dropWhileEnd

elem :: Word8 -> ByteString -> Bool
elem = S.elem

elemIndex :: Word8 -> ByteString -> Maybe Int
elemIndex = S.elemIndex

elemIndexEnd :: Word8 -> ByteString -> Maybe Int
elemIndexEnd = S.elemIndexEnd

elemIndices :: Word8 -> ByteString -> [Int]
elemIndices = S.elemIndices

filter :: (Word8 -> Bool) -> ByteString -> ByteString
filter = S.filter

find :: (Word8 -> Bool) -> ByteString -> Maybe Word8
find = S.find

findIndex :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndex = S.findIndex

findIndexEnd :: (Word8 -> Bool) -> ByteString -> Maybe Int
findIndexEnd = S.findIndexEnd

findIndices :: (Word8 -> Bool) -> ByteString -> [Int]
findIndices = S.findIndices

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

fromFilePath :: FilePath -> IO ByteString
fromFilePath = pure . BS . Packed.encode "utf8" . Packed.fromList

getContents :: IO ByteString
getContents = S.getContents

getLine :: IO ByteString
getLine = S.getLine

group :: ByteString -> [ByteString]
group = S.group

groupBy :: (Word8 -> Word8 -> Bool) -> ByteString -> [ByteString]
groupBy = S.groupBy

hGet :: Handle -> Int -> IO ByteString
hGet = S.hGet

hGetContents :: Handle -> IO ByteString
hGetContents = S.hGetContents

hGetLine :: Handle -> IO ByteString
hGetLine = S.hGetLine

hGetNonBlocking :: Handle -> Int -> IO ByteString
hGetNonBlocking = S.hGetNonBlocking

hGetSome :: Handle -> Int -> IO ByteString
hGetSome = S.hGetSome

hPut :: Handle -> ByteString -> IO ()
hPut = S.hPut

hPutNonBlocking :: Handle -> ByteString -> IO ByteString
hPutNonBlocking = S.hPutNonBlocking

hPutStr :: Handle -> ByteString -> IO ()
hPutStr = S.hPutStr

head :: HasCallStack => ByteString -> Word8
head = S.head

index :: HasCallStack => ByteString -> Int -> Word8
index = S.index

indexMaybe :: ByteString -> Int -> Maybe Word8
indexMaybe = S.indexMaybe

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

isInfixOf :: ByteString -> ByteString -> Bool
isInfixOf = S.isInfixOf

isPrefixOf :: ByteString -> ByteString -> Bool
isPrefixOf = S.isPrefixOf

isSuffixOf :: ByteString -> ByteString -> Bool
isSuffixOf = S.isSuffixOf

isValidUtf8 :: ByteString -> Bool
isValidUtf8 (BS bytes) = case Packed.decode "utf8" bytes of (_, valid) -> valid == Packed.units bytes

last :: HasCallStack => ByteString -> Word8
last = S.last

length :: ByteString -> Int
length = S.length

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

replicate :: Int -> Word8 -> ByteString
replicate = S.replicate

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

sort :: ByteString -> ByteString
sort = S.sort

span :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
span = S.span

spanEnd :: (Word8 -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd = S.spanEnd

split :: Word8 -> ByteString -> [ByteString]
split = S.split

splitAt :: Int -> ByteString -> (ByteString, ByteString)
splitAt = S.splitAt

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

take :: Int -> ByteString -> ByteString
take = S.take

takeEnd :: Int -> ByteString -> ByteString
takeEnd = S.takeEnd

takeWhile :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhile = S.takeWhile

takeWhileEnd :: (Word8 -> Bool) -> ByteString -> ByteString
takeWhileEnd = S.takeWhileEnd

toFilePath :: ByteString -> IO FilePath
toFilePath (BS bytes) = pure (Packed.toListThen (fst (Packed.decode "utf8" bytes)) [])

transpose :: [ByteString] -> [ByteString]
transpose = S.transpose

uncons :: ByteString -> Maybe (Word8, ByteString)
uncons = S.uncons

unfoldr :: (a -> Maybe (Word8, a)) -> a -> ByteString
unfoldr = S.unfoldr

unfoldrN :: Int -> (a -> Maybe (Word8, a)) -> a -> (ByteString, Maybe a)
unfoldrN = S.unfoldrN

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

empty :: ByteString
empty = S.empty
