{-# LANGUAGE DerivingVia #-}

-- | Unsigned whole numbers of a fixed width.
module GHC.Word
  ( Word, Word8, Word16, Word32, Word64, byteSwap16, byteSwap32, byteSwap64
  , bitReverse8, bitReverse16, bitReverse32, bitReverse64
  ) where

import GHC.Ix
import Thunkbook.FixedWidth

newtype Word8 = Word8 Integer
  deriving (Eq, Ord, Show, Read, Num, Real, Enum, Integral, Ix) via Wrapping Word8

foreign import prim "narrowWord8" narrowWord8 :: Integer -> Word8

instance Bounded Word8 where
  minBound = Word8 0
  maxBound = Word8 0xFF

instance FixedWidth Word8 where
  typeName _ = "Word8"
  width _ = 8
  narrow = narrowWord8

newtype Word16 = Word16 Integer
  deriving (Eq, Ord, Show, Read, Num, Real, Enum, Integral, Ix) via Wrapping Word16

foreign import prim "narrowWord16" narrowWord16 :: Integer -> Word16

instance Bounded Word16 where
  minBound = Word16 0
  maxBound = Word16 0xFFFF

instance FixedWidth Word16 where
  typeName _ = "Word16"
  width _ = 16
  narrow = narrowWord16

newtype Word32 = Word32 Integer
  deriving (Eq, Ord, Show, Read, Num, Real, Enum, Integral, Ix) via Wrapping Word32

foreign import prim "narrowWord32" narrowWord32 :: Integer -> Word32

instance Bounded Word32 where
  minBound = Word32 0
  maxBound = Word32 0xFFFFFFFF

instance FixedWidth Word32 where
  typeName _ = "Word32"
  width _ = 32
  narrow = narrowWord32
  times x y = narrow (multiplyLow32 x y)

newtype Word64 = Word64 Integer
  deriving (Eq, Ord, Show, Read, Num, Real, Enum, Integral, Ix) via Wrapping Word64

foreign import prim "narrowWord64" narrowWord64 :: Integer -> Word64

instance Bounded Word64 where
  minBound = Word64 0
  maxBound = Word64 0xFFFFFFFFFFFFFFFF

instance FixedWidth Word64 where
  typeName _ = "Word64"
  width _ = 64
  narrow = narrowWord64

-- | Reverses the order of a word's groups of so many bits.
reverseGroups :: FixedWidth a => Int -> a -> a
reverseGroups size word = go (width word) (exact word) 0
  where
    go 0 _ reversed = narrow reversed
    go remaining rest reversed = case rest `quotRem` (2 ^ size) of
      (higher, group) -> go (remaining - size) higher (reversed * 2 ^ size + group)

byteSwap16 :: Word16 -> Word16
byteSwap16 = reverseGroups 8

byteSwap32 :: Word32 -> Word32
byteSwap32 = reverseGroups 8

byteSwap64 :: Word64 -> Word64
byteSwap64 = reverseGroups 8

bitReverse8 :: Word8 -> Word8
bitReverse8 = reverseGroups 1

bitReverse16 :: Word16 -> Word16
bitReverse16 = reverseGroups 1

bitReverse32 :: Word32 -> Word32
bitReverse32 = reverseGroups 1

bitReverse64 :: Word64 -> Word64
bitReverse64 = reverseGroups 1
