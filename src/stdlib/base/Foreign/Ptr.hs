{-# LANGUAGE DerivingStrategies #-}

-- | Addresses in the memory that "Foreign.Marshal.Alloc" hands out.
module Foreign.Ptr
  ( Ptr, nullPtr, castPtr, plusPtr, alignPtr, minusPtr
  , IntPtr (..), ptrToIntPtr, intPtrToPtr, WordPtr (..), ptrToWordPtr, wordPtrToPtr
  ) where

import GHC.Bits
import Thunkbook.Memory (Ptr (..))

nullPtr :: Ptr a
nullPtr = Ptr 0

castPtr :: Ptr a -> Ptr b
castPtr (Ptr address) = Ptr address

plusPtr :: Ptr a -> Int -> Ptr b
plusPtr (Ptr address) offset = Ptr (address + fromIntegral offset)

alignPtr :: Ptr a -> Int -> Ptr a
alignPtr pointer boundary = pointer `plusPtr` (minusPtr nullPtr pointer `mod` boundary)

minusPtr :: Ptr a -> Ptr b -> Int
minusPtr (Ptr later) (Ptr earlier) = fromIntegral (later - earlier)

newtype IntPtr = IntPtr Int
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral, Bits, FiniteBits)

ptrToIntPtr :: Ptr a -> IntPtr
ptrToIntPtr = fromIntegral . ptrToWordPtr

intPtrToPtr :: IntPtr -> Ptr a
intPtrToPtr = wordPtrToPtr . fromIntegral

newtype WordPtr = WordPtr Word
  deriving newtype (Eq, Ord, Show, Read, Enum, Bounded, Num, Real, Integral, Bits, FiniteBits)

ptrToWordPtr :: Ptr a -> WordPtr
ptrToWordPtr (Ptr address) = WordPtr address

wordPtrToPtr :: WordPtr -> Ptr a
wordPtrToPtr (WordPtr address) = Ptr address
