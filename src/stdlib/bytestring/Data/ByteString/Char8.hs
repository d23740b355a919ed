-- | The strings of "Data.ByteString", seen as characters. Each keeps its low eight bits.
module Data.ByteString.Char8
  ( ByteString, (!?), all, any, break, breakEnd, concatMap, cons, count, dropSpace, dropWhile
  , dropWhileEnd, elem, elemIndex, elemIndexEnd, elemIndices, filter, find, findIndex
  , findIndexEnd, findIndices, foldl, foldl', foldl1, foldl1', foldr, foldr', foldr1, foldr1'
  , groupBy, hPutStrLn, head, index, indexMaybe, intersperse, last, lines, map, mapAccumL
  , mapAccumR, maximum, minimum, notElem, pack, packZipWith, partition, putStrLn, readInt
  , readInteger, replicate, scanl, scanl1, scanr, scanr1, singleton, snoc, span, spanEnd, split
  , splitWith, strip, takeWhile, takeWhileEnd, uncons, unfoldr, unfoldrN, unlines, unpack, unsnoc
  , unwords, unzip, words, zip, zipWith, append, appendFile, breakSubstring, concat, copy, drop
  , dropEnd, empty, fromStrict, getContents, getLine, group, hGet, hGetContents, hGetLine
  , hGetNonBlocking, hGetSome, hPut, hPutNonBlocking, hPutStr, init, inits, initsNE, interact
  , intercalate, isInfixOf, isPrefixOf, isSuffixOf, length, null, putStr, readFile, reverse, sort
  , splitAt, stripPrefix, stripSuffix, tail, tails, tailsNE, take, takeEnd, toStrict, transpose
  , writeFile
  ) where

import Data.ByteString
  ( ByteString, append, appendFile, breakSubstring, concat, copy, drop, dropEnd, empty, fromStrict
  , getContents, getLine, group, hGet, hGetContents, hGetLine, hGetNonBlocking, hGetSome, hPut
  , hPutNonBlocking, hPutStr, init, inits, initsNE, interact, intercalate, isInfixOf, isPrefixOf
  , isSuffixOf, length, null, putStr, readFile, reverse, sort, splitAt, stripPrefix, stripSuffix
  , tail, tails, tailsNE, take, takeEnd, toStrict, transpose, writeFile
  )
import System.IO (Handle)
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.Elements qualified as S
import Thunkbook.Sequence.IO qualified as S
import Thunkbook.Sequence.Search qualified as S
import Prelude (Bool, Char, IO, Int, Integer, Maybe, String)

(!?) :: ByteString -> Int -> Maybe Char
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

count :: Char -> ByteString -> Int
count = S.countElement

dropSpace :: ByteString -> ByteString
dropSpace = S.stripStart

dropWhile :: (Char -> Bool) -> ByteString -> ByteString
dropWhile = S.dropWhile

dropWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
dropWhileEnd = S.dropWhileEnd

elem :: Char -> ByteString -> Bool
elem = S.elem

elemIndex :: Char -> ByteString -> Maybe Int
elemIndex = S.elemIndex

elemIndexEnd :: Char -> ByteString -> Maybe Int
elemIndexEnd = S.elemIndexEnd

elemIndices :: Char -> ByteString -> [Int]
elemIndices = S.elemIndices

filter :: (Char -> Bool) -> ByteString -> ByteString
filter = S.filter

find :: (Char -> Bool) -> ByteString -> Maybe Char
find = S.find

findIndex :: (Char -> Bool) -> ByteString -> Maybe Int
findIndex = S.findIndex

findIndexEnd :: (Char -> Bool) -> ByteString -> Maybe Int
findIndexEnd = S.findIndexEnd

findIndices :: (Char -> Bool) -> ByteString -> [Int]
findIndices = S.findIndices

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

index :: ByteString -> Int -> Char
index = S.index

indexMaybe :: ByteString -> Int -> Maybe Char
indexMaybe = S.indexMaybe

intersperse :: Char -> ByteString -> ByteString
intersperse = S.intersperse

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

pack :: String -> ByteString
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

replicate :: Int -> Char -> ByteString
replicate = S.replicate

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

strip :: ByteString -> ByteString
strip = S.strip

takeWhile :: (Char -> Bool) -> ByteString -> ByteString
takeWhile = S.takeWhile

takeWhileEnd :: (Char -> Bool) -> ByteString -> ByteString
takeWhileEnd = S.takeWhileEnd

uncons :: ByteString -> Maybe (Char, ByteString)
uncons = S.uncons

unfoldr :: (a -> Maybe (Char, a)) -> a -> ByteString
unfoldr = S.unfoldr

unfoldrN :: Int -> (a -> Maybe (Char, a)) -> a -> (ByteString, Maybe a)
unfoldrN = S.unfoldrN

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
