{-# LANGUAGE DerivingVia #-}

-- | Signed whole numbers of a fixed width.
module GHC.Int (Int, Int8, Int16, Int32, Int64) where

import GHC.Ix
import Thunkbook.FixedWidth

newtype Int8 = Int8 Integer
  deriving (Eq, Ord, Show, Read, Num, Real, Enum, Integral, Ix) via Wrapping Int8

foreign import prim "narrowInt8" narrowInt8 :: Integer -> Int8

instance Bounded Int8 where
  minBound = Int8 (-0x80)
  maxBound = Int8 0x7F

instance FixedWidth Int8 where
  typeName _ = "Int8"
  width _ = 8
  narrow = narrowInt8

newtype Int16 = Int16 Integer
  deriving (Eq, Ord, Show, Read, Num, Real, Enum, Integral, Ix) via Wrapping Int16

foreign import prim "narrowInt16" narrowInt16 :: Integer -> Int16

instance Bounded Int16 where
  minBound = Int16 (-0x8000)
  maxBound = Int16 0x7FFF

instance FixedWidth Int16 where
  typeName _ = "Int16"
  width _ = 16
  narrow = narrowInt16

newtype Int32 = Int32 Integer
  deriving (Eq, Ord, Show, Read, Num, Real, Enum, Integral, Ix) via Wrapping Int32

foreign import prim "narrowInt32" narrowInt32 :: Integer -> Int32

instance Bounded Int32 where
  minBound = Int32 (-0x80000000)
  maxBound = Int32 0x7FFFFFFF

instance FixedWidth Int32 where
  typeName _ = "Int32"
  width _ = 32
  narrow = narrowInt32
  times x y = narrow (multiplyLow32 x y)

newtype Int64 = Int64 Integer
  deriving (Eq, Ord, Show, Read, Num, Real, Enum, Integral, Ix) via Wrapping Int64

foreign import prim "narrowInt64" narrowInt64 :: Integer -> Int64

instance Bounded Int64 where
  minBound = Int64 (-0x8000000000000000)
  maxBound = Int64 0x7FFFFFFFFFFFFFFF

instance FixedWidth Int64 where
  typeName _ = "Int64"
  width _ = 64
  narrow = narrowInt64
