{-# LANGUAGE DerivingVia #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | C's number types, as they are on 64-bit Linux.
module Thunkbook.Public.Foreign.C.Types (CInt (CInt), module Thunkbook.Public.Foreign.C.Types) where

import Data.Int
import Data.Word
import Foreign.C.Types
import GHC.Bits
import GHC.Ix
import Thunkbook.FixedWidth
import Thunkbook.Scalar (retype)

-- Whole numbers

newtype CChar = CChar Int8
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CSChar = CSChar Int8
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CUChar = CUChar Word8
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CShort = CShort Int16
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CUShort = CUShort Word16
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

pattern CInt :: Int32 -> CInt
pattern CInt value <- (retype -> value)
  where
    CInt value = retype value

instance Bounded CInt where
  minBound = CInt minBound
  maxBound = CInt maxBound

instance FixedWidth CInt where
  typeName _ = "Int32"
  width _ = 32
  narrow = CInt . narrow

deriving via Wrapping CInt instance Ord CInt
deriving via Wrapping CInt instance Show CInt
deriving via Wrapping CInt instance Read CInt
deriving via Wrapping CInt instance Enum CInt
deriving via Wrapping CInt instance Ix CInt
deriving via Wrapping CInt instance Num CInt
deriving via Wrapping CInt instance Real CInt
deriving via Wrapping CInt instance Integral CInt
deriving via Wrapping CInt instance Bits CInt
deriving via Wrapping CInt instance FiniteBits CInt

newtype CUInt = CUInt Word32
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CLong = CLong Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CULong = CULong Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CLLong = CLLong Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CULLong = CULLong Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CBool = CBool Word8
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CPtrdiff = CPtrdiff Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CSize = CSize Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CWchar = CWchar Int32
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CSigAtomic = CSigAtomic Int32
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CIntPtr = CIntPtr Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CUIntPtr = CUIntPtr Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CIntMax = CIntMax Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

newtype CUIntMax = CUIntMax Word64
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Ix, Num, Real, Integral, Bits, FiniteBits)

-- Times

newtype CClock = CClock Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real)

newtype CTime = CTime Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real)

newtype CUSeconds = CUSeconds Word32
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real)

newtype CSUSeconds = CSUSeconds Int64
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real)

-- Floating-point numbers

newtype CFloat = CFloat Float
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, RealFrac, Floating, RealFloat)

newtype CDouble = CDouble Double
  deriving newtype (Eq, Ord, Show, Read, Enum, Num, Real, Fractional, RealFrac, Floating, RealFloat)
