-- | The strings of "Data.ByteString.Lazy", seen as characters. Each keeps its low eight bits.
module Data.ByteString.Lazy.Char8
  ( ByteString, (!?), all, any, break, breakEnd, concatMap, cons, cons', count, dropWhile
  , dropWhileEnd, elem, elemIndex, elemIndexEnd, elemIndices, filter, find, findIndex
  , findIndexEnd, findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1'
  , groupBy, hPutStrLn, head, index, indexMaybe, intersperse, iterate, last, lines, map, mapAccumL
  , mapAccumR, maximum, minimum, notElem, pack, packZipWith, partition, putStrLn, readInt
  , readInteger, repeat, replicate, scanl, scanl1, scanr, scanr1, singleton, snoc, span, spanEnd
  , split, splitWith, takeWhile, takeWhileEnd, uncons, unfoldr, unlines, unpack, unsnoc, unwords
  , unzip, words, zip, zipWith, append, appendFile, compareLength, concat, copy, cycle, drop
  , dropEnd, empty, fromChunks, fromStrict, getContents, group, hGet, hGetContents
  , hGetNonBlocking, hPut, hPutNonBlocking, hPutStr, init, inits, initsNE, interact, intercalate
  , isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, splitAt, stripPrefix
  , stripSuffix, tail, tails, tailsNE, take, takeEnd, toChunks, toStrict, transpose, writeFile
  ) where

import Data.ByteString.Lazy
  ( ByteString, append, appendFile, compareLength, concat, copy, cycle, drop, dropEnd, empty
  , fromChunks, fromStrict, getContents, group, hGet, hGetContents, hGetNonBlocking, hPut
  , hPutNonBlocking, hPutStr, init, inits, initsNE, interact, intercalate, isPrefixOf, isSuffixOf
  , length, null, putStr, readFile, reverse, splitAt, stripPrefix, stripSuffix, tail, tails
  , tailsNE, take, takeEnd, toChunks, toStrict, transpose, writeFile
  )
import Data.Int (Int64)
import System.IO (Handle)
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.Elements qualified as S
import Thunkbook.Sequence.IO qualified as S
import Thunkbook.Sequence.Search qualified as S
import Prelude (Bool, Char, IO, Int, Integer, Maybe, fmap, fromIntegral, (.))

(!?) :: ByteString -> Int64 -> Maybe Char
(!?) = indexMaybe

all :: (Char -> Bool) -> ByteString -> Bool
all = S.all

any :: (Char -> Bool) -> ByteString -> Bool
any = S.any

break :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
break = S.break

breakEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
breakEnd = S.breakEnd

concatMap :: (Char -> ByteString) -> ByteString -> ByteString
concatMap = S.concatMap

cons :: Char -> ByteString -> ByteString
cons = S.cons

cons' :: Char -> ByteString -> ByteString
cons' element !items = S.cons element items

count :: Char -> ByteString -> Int64
count wanted = fromIntegral . S.countElement wanted

dropWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile = S.dropWhile

dropWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
dropWhileEnd = S.dropWhileEnd

elem :: Char -> ByteString -> Bool
elem = S.elem

elemIndex :: Char -> ByteString -> Maybe Int64
elemIndex wanted = fmap fromIntegral . S.elemIndex wanted

elemIndexEnd :: Char -> ByteString -> Maybe Int64
elemIndexEnd wanted = fmap fromIntegral . S.elemIndexEnd wanted

elemIndices :: Char -> ByteString -> [Int64]
elemIndices wanted = fmap fromIntegral . S.elemIndices wanted

filter :: (Char -> Bool) -> ByteString -> ByteString
filter = S.filter

find :: (Char -> Bool) -> ByteString -> Maybe Char
find = S.find

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndex wanted = fmap fromIntegral . S.findIndex wanted

findIndexEnd :: (Char -> Bool) -> ByteString -> Maybe Int64
findIndexEnd wanted = fmap fromIntegral . S.findIndexEnd wanted

findIndices :: (Char -> Bool) -> ByteString -> [Int64]
findIndices wanted = fmap fromIntegral . S.findIndices wanted

foldl :: (a -> Char -> a) -> a -> ByteString -> a
foldl = S.foldl

foldl' :: (a -> Char -> a) -> a -> ByteString -> a
foldl' = S.foldl'

foldl1 :: (Char -> Char -> Char) -> ByteString -> Char
foldl1 = S.foldl1

foldl1' :: (Char -> Char -> Char) -> ByteString -> Char
foldl1' = S.foldl1'

foldr :: (Char -> a -> a) -> a -> ByteString -> a
foldr = S.foldr

foldr' :: (Char -> a -> a) -> a -> ByteString -> a
foldr' = S.foldr'

foldr1 :: (Char -> Char -> Char) -> ByteString -> Char
foldr1 = S.foldr1

foldr1' :: (Char -> Char -> Char) -> ByteString -> Char
foldr1' = S.foldr1'

groupBy :: (Char -> Char -> Bool) -> ByteString -> [ByteString]
groupBy = S.groupBy

hPutStrLn :: Handle -> ByteString -> IO ()
hPutStrLn = S.hPutStrLn

head :: ByteString -> Char
head = S.head

index :: ByteString -> Int64 -> Char
index items = S.index items . fromIntegral

indexMaybe :: ByteString -> Int64 -> Maybe Char
indexMaybe items = S.indexMaybe items . fromIntegral

intersperse :: Char -> ByteString -> ByteString
intersperse = S.intersperse

iterate :: (Char -> Char) -> Char -> ByteString
iterate = S.iterate

last :: ByteString -> Char
last = S.last

lines :: ByteString -> [ByteString]
lines = S.lines

map :: (Char -> Char) -> ByteString -> ByteString
map = S.map

mapAccumL :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
mapAccumL = S.mapAccumL

mapAccumR :: (acc -> Char -> (acc, Char)) -> acc -> ByteString -> (acc, ByteString)
mapAccumR = S.mapAccumR

maximum :: ByteString -> Char
maximum = S.maximum

minimum :: ByteString -> Char
minimum = S.minimum

notElem :: Char -> ByteString -> Bool
notElem = S.notElem

pack :: [Char] -> ByteString
pack = S.pack

packZipWith :: (Char -> Char -> Char) -> ByteString -> ByteString -> ByteString
packZipWith = S.packZipWith

partition :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
partition = S.partition

putStrLn :: ByteString -> IO ()
putStrLn = S.putStrLn

readInt :: ByteString -> Maybe (Int, ByteString)
readInt = S.readInt

readInteger :: ByteString -> Maybe (Integer, ByteString)
readInteger = S.readInteger

repeat :: Char -> ByteString
repeat = S.repeat

replicate :: Int64 -> Char -> ByteString
replicate = S.replicate . fromIntegral

scanl :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanl = S.scanl

scanl1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanl1 = S.scanl1

scanr :: (Char -> Char -> Char) -> Char -> ByteString -> ByteString
scanr = S.scanr

scanr1 :: (Char -> Char -> Char) -> ByteString -> ByteString
scanr1 = S.scanr1

singleton :: Char -> ByteString
singleton = S.singleton

snoc :: ByteString -> Char -> ByteString
snoc = S.snoc

span :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
span = S.span

spanEnd :: (Char -> Bool) -> ByteString -> (ByteString, ByteString)
spanEnd = S.spanEnd

split :: Char -> ByteString -> [ByteString]
split = S.split

splitWith :: (Char -> Bool) -> ByteString -> [ByteString]
splitWith = S.splitWith

takeWhile :: (Char -> Bool) -> ByteString -> ByteString
takeWhile = S.takeWhile

takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
takeWhileEnd = S.takeWhileEnd

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = S.uncons

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr = S.unfoldr

unlines :: [ByteString] -> ByteString
unlines = S.unlines

unpack :: ByteString -> [Char]
unpack = S.unpack

unsnoc :: ByteString -> Maybe (ByteString, Char)
unsnoc = S.unsnoc

unwords :: [ByteString] -> ByteString
unwords = S.unwords

unzip :: [(Char, Char)] -> (ByteString, ByteString)
unzip = S.unzip

words :: ByteString -> [ByteString]
words = S.words

zip :: ByteString -> ByteString -> [(Char, Char)]
zip = S.zip

zipWith :: (Char -> Char -> a) -> ByteString -> ByteString -> [a]
zipWith = S.zipWith
