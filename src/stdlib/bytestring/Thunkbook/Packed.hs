-- | JavaScript's strings, which hold text as UTF-16, or a byte in each code unit.
--
-- Offsets count code units. An element of type @e@ is a 'Char' or a @Word8@: both are plain
-- numbers at run time, so one primitive serves for either.
module Thunkbook.Packed
  ( Packed, empty, fromList, fromElements, mapMaybe, backwards, toListThen, singleton, append, joinWith, repeated
  , units, isEmpty, at, width, codeOf, offsetBefore, slice, upTo, from
  , find, findLast, codePoints, skipCodePoints, prefixLength, suffixStart
  , upper, lower, encode, decode
  ) where

import GHC.IO.Unsafe (unsafePerformIO)
import Unsafe.Coerce (unsafeCoerce)

data Packed

foreign import prim "packedEqual" equal :: Packed -> Packed -> Bool

foreign import prim "packedCompare" order :: Packed -> Packed -> Ordering

instance Eq Packed where
  (==) = equal

instance Ord Packed where
  compare = order

foreign import prim "packedFromList" fromList :: [e] -> Packed

-- | The elements, produced as they are needed, followed by the given list.
foreign import prim "packedToList" toListThen :: Packed -> [e] -> [e]

foreign import prim "packedSingleton" singleton :: e -> Packed

foreign import prim "packedAppend" append :: Packed -> Packed -> Packed

foreign import prim "packedJoin" joinWith :: Packed -> [Packed] -> Packed

foreign import prim "packedRepeat" repeated :: Packed -> Int -> Packed

foreign import prim "packedUnits" units :: Packed -> Int

foreign import prim "packedUnitAt" unitAt :: Packed -> Int -> Int

-- | The element that starts at an offset, which must be inside the string.
foreign import prim "packedCodeAt" at :: Packed -> Int -> e

foreign import prim "packedSlice" slice :: Packed -> Int -> Int -> Packed

-- | The first offset, from the given one on, at which the second string occurs. Otherwise -1.
foreign import prim "packedFind" find :: Packed -> Packed -> Int -> Int

foreign import prim "packedFindLast" findLast :: Packed -> Packed -> Int

foreign import prim "packedCodePoints" codePoints :: Packed -> Int

-- | The offset after so many code points, or of the end.
foreign import prim "packedSkip" skipCodePoints :: Packed -> Int -> Int

foreign import prim "packedUpper" upper :: Packed -> Packed

foreign import prim "packedLower" lower :: Packed -> Packed

-- | Text to bytes. The encoding has the runtime's name, such as @utf8@.
foreign import prim "packedEncode" encode :: String -> Packed -> Packed

-- | The text before the first bad or unfinished sequence, and the number of bytes that it took.
foreign import prim "packedDecode" decode :: String -> Packed -> (Packed, Int)

data Packer

foreign import prim "newPacker" newPacker :: IO Packer

foreign import prim "packCode" put :: Packer -> e -> IO ()

foreign import prim "finishPacking" finish :: Packer -> IO Packed

packing :: (Packer -> IO ()) -> Packed
packing fill = unsafePerformIO (newPacker >>= \packer -> fill packer >> finish packer)
{-# INLINE packing #-}

-- | Packs what the function makes of each element, and lets go of the list as it does.
fromElements :: (e -> e) -> [e] -> Packed
fromElements change elements = packing (\packer -> go packer elements)
  where
    go _ [] = pure ()
    go packer (next : others) = put packer (change next) >> go packer others
{-# INLINE fromElements #-}

mapMaybe :: (e -> Maybe e) -> Packed -> Packed
mapMaybe change packed = packing (\packer -> go packer 0)
  where
    go packer !offset
      | offset < units packed, !element <- at packed offset =
          maybe (pure ()) (put packer) (change element) >> go packer (offset + width element)
      | otherwise = pure ()
{-# INLINE mapMaybe #-}

backwards :: Packed -> Packed
backwards packed = packing (\packer -> go packer (units packed))
  where
    go packer !end
      | end > 0, !start <- offsetBefore packed end = put packer (at packed start :: Char) >> go packer start
      | otherwise = pure ()

empty :: Packed
empty = fromList ""

isEmpty :: Packed -> Bool
isEmpty packed = units packed == 0

codeOf :: e -> Int
codeOf = unsafeCoerce

-- | The code units that an element takes.
width :: e -> Int
width element = if codeOf element > 0xFFFF then 2 else 1

-- | Where the element that ends at an offset starts.
offsetBefore :: Packed -> Int -> Int
offsetBefore packed offset
  | unit >= 0xDC00 && unit < 0xE000 = offset - 2
  | otherwise = offset - 1
  where
    unit = unitAt packed (offset - 1)

upTo :: Int -> Packed -> Packed
upTo end packed = slice packed 0 end

from :: Int -> Packed -> Packed
from start packed = slice packed start (units packed)

-- | The offset of the first element that fails the test, or of the end.
prefixLength :: (e -> Bool) -> Packed -> Int
prefixLength test packed = go 0
  where
    go !offset
      | offset < units packed, !element <- at packed offset, test element = go (offset + width element)
      | otherwise = offset

-- | The offset after the last element that fails the test, or 0.
suffixStart :: (e -> Bool) -> Packed -> Int
suffixStart test packed = go (units packed)
  where
    go !offset
      | offset > 0, !start <- offsetBefore packed offset, test $! at packed start = go start
      | otherwise = offset
