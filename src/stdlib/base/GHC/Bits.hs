{-# LANGUAGE DerivingVia #-}

-- | Numbers as strings of bits.
module GHC.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized
  ) where

import Data.Maybe (fromMaybe)
import GHC.Int
import GHC.Num (Natural)
import GHC.Real (overflowError)
import GHC.Word
import Thunkbook.FixedWidth
import Thunkbook.Scalar

infixl 8 `shift`, `rotate`, `shiftL`, `shiftR`, `rotateL`, `rotateR`, `unsafeShiftL`, `unsafeShiftR`
infixl 7 .&.
infixl 6 `xor`
infixl 5 .|.

class Eq a => Bits a where
  (.&.) :: a -> a -> a
  (.|.) :: a -> a -> a
  xor :: a -> a -> a
  complement :: a -> a
  shift :: a -> Int -> a
  rotate :: a -> Int -> a
  zeroBits :: a
  bit :: Int -> a
  setBit :: a -> Int -> a
  clearBit :: a -> Int -> a
  complementBit :: a -> Int -> a
  testBit :: a -> Int -> Bool
  bitSizeMaybe :: a -> Maybe Int
  bitSize :: a -> Int
  isSigned :: a -> Bool
  shiftL :: a -> Int -> a
  unsafeShiftL :: a -> Int -> a
  shiftR :: a -> Int -> a
  unsafeShiftR :: a -> Int -> a
  rotateL :: a -> Int -> a
  rotateR :: a -> Int -> a
  popCount :: a -> Int

  shift x amount = if amount < 0 then shiftR x (negate amount) else shiftL x amount
  rotate x amount = if amount < 0 then rotateR x (negate amount) else rotateL x amount
  zeroBits = clearBit (bit 0) 0
  setBit x place = x .|. bit place
  clearBit x place = x .&. complement (bit place)
  complementBit x place = x `xor` bit place
  bitSize = fromMaybe (error "bitSize is undefined") . bitSizeMaybe
  shiftL = shift
  unsafeShiftL = shiftL
  shiftR x amount = shift x (negate amount)
  unsafeShiftR = shiftR
  rotateL = rotate
  rotateR x amount = rotate x (negate amount)
  {-# MINIMAL (.&.), (.|.), xor, complement, (shift | shiftL, shiftR), (rotate | rotateL, rotateR),
              bitSize, bitSizeMaybe, isSigned, testBit, bit, popCount #-}

class Bits b => FiniteBits b where
  finiteBitSize :: b -> Int
  countLeadingZeros :: b -> Int
  countTrailingZeros :: b -> Int

  countLeadingZeros x = zerosAt x (reverse [0 .. finiteBitSize x - 1])
  countTrailingZeros x = zerosAt x [0 .. finiteBitSize x - 1]
  {-# MINIMAL finiteBitSize #-}

zerosAt :: Bits a => a -> [Int] -> Int
zerosAt x = length . takeWhile (not . testBit x)

bitDefault :: (Bits a, Num a) => Int -> a
bitDefault place = 1 `shiftL` place

testBitDefault :: (Bits a, Num a) => a -> Int -> Bool
testBitDefault x place = x .&. bit place /= 0

popCountDefault :: (Bits a, Num a) => a -> Int
popCountDefault = length . takeWhile (/= 0) . iterate (\x -> x .&. (x - 1))

toIntegralSized :: forall a b. (Integral a, Integral b, Bits a, Bits b) => a -> Maybe b
toIntegralSized x
  | x < 0 && not (isSigned (0 :: b)) = Nothing
  | toInteger converted == toInteger x = Just converted
  | otherwise = Nothing
  where
    converted = fromIntegral x :: b

instance Bits Bool where
  (.&.) = (&&)
  (.|.) = (||)
  xor = (/=)
  complement = not
  shift x amount = x && amount == 0
  rotate x _ = x
  bit place = place == 0
  testBit = shift
  bitSizeMaybe _ = Just 1
  isSigned _ = False
  popCount = fromEnum
  bitSize _ = 1

instance FiniteBits Bool where
  finiteBitSize _ = 1

-- These work on any whole number, in two's complement of endless width.
foreign import prim "integerAnd" exactAnd :: a -> a -> a
foreign import prim "integerOr" exactOr :: a -> a -> a
foreign import prim "integerXor" exactXor :: a -> a -> a
foreign import prim "integerShiftLeft" exactShiftLeft :: Integer -> Int -> Integer
foreign import prim "integerShiftRight" exactShiftRight :: a -> Int -> a
foreign import prim "integerCountOnes" countOnes :: Integer -> Int
foreign import prim "integerBitLength" bitLength :: Integer -> Int

forwards :: Int -> a -> a
forwards amount result = if amount < 0 then overflowError else result
{-# INLINE forwards #-}

instance Bits Integer where
  (.&.) = exactAnd
  (.|.) = exactOr
  xor = exactXor
  complement x = -1 - x
  shiftL x amount = forwards amount (exactShiftLeft x amount)
  shiftR x amount = forwards amount (exactShiftRight x amount)
  rotate = shift
  zeroBits = 0
  bit = bitDefault
  testBit x place = odd (x `shiftR` place)
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Integer)"
  isSigned _ = True
  popCount x = if x < 0 then negate (countOnes (negate x)) else countOnes x

instance Bits Natural where
  (.&.) = exactAnd
  (.|.) = exactOr
  xor = exactXor
  complement _ = errorWithoutStackTrace "Bits.complement: Natural complement undefined"
  shiftL x amount = fromInteger (toInteger x `shiftL` amount)
  shiftR x amount = fromInteger (toInteger x `shiftR` amount)
  rotate = shift
  zeroBits = 0
  bit = bitDefault
  clearBit x place = fromInteger (clearBit (toInteger x) place)
  testBit = testBit . toInteger
  bitSizeMaybe _ = Nothing
  bitSize _ = errorWithoutStackTrace "Data.Bits.bitSize(Natural)"
  isSigned _ = False
  popCount = popCount . toInteger

-- | The number that the same bits would be without a sign.
unsigned :: FixedWidth a => a -> Integer
unsigned x = if exact x < 0 then exact x + bit (width x) else exact x

instance FixedWidth a => Bits (Wrapping a) where
  (.&.) = exactAnd
  (.|.) = exactOr
  xor = exactXor
  complement x = narrow (complement (exact x))
  shiftL x amount = narrow (exact x `shiftL` min amount (width x))
  shiftR x amount = forwards amount (exactShiftRight x amount)
  rotate x amount = narrow (unsigned x `shiftL` turn .|. unsigned x `shiftR` (width x - turn))
    where
      turn = amount `mod` width x
  zeroBits = 0
  bit = bitDefault
  testBit x place = place < width x && testBit (exact x) place
  bitSizeMaybe = Just . width
  bitSize = width
  isSigned _ = exact (minBound :: a) < 0
  popCount = countOnes . unsigned
  {-# INLINE shiftL #-}
  {-# INLINE shiftR #-}
  {-# INLINE testBit #-}

instance FixedWidth a => FiniteBits (Wrapping a) where
  finiteBitSize = width
  countLeadingZeros x = width x - bitLength (unsigned x)
  countTrailingZeros x = popCount (complement x .&. (x - 1))

deriving via Wrapping Int instance Bits Int
deriving via Wrapping Int instance FiniteBits Int
deriving via Wrapping Int8 instance Bits Int8
deriving via Wrapping Int8 instance FiniteBits Int8
deriving via Wrapping Int16 instance Bits Int16
deriving via Wrapping Int16 instance FiniteBits Int16
deriving via Wrapping Int32 instance Bits Int32
deriving via Wrapping Int32 instance FiniteBits Int32
deriving via Wrapping Int64 instance Bits Int64
deriving via Wrapping Int64 instance FiniteBits Int64
deriving via Wrapping Word instance Bits Word
deriving via Wrapping Word instance FiniteBits Word
deriving via Wrapping Word8 instance Bits Word8
deriving via Wrapping Word8 instance FiniteBits Word8
deriving via Wrapping Word16 instance Bits Word16
deriving via Wrapping Word16 instance FiniteBits Word16
deriving via Wrapping Word32 instance Bits Word32
deriving via Wrapping Word32 instance FiniteBits Word32
deriving via Wrapping Word64 instance Bits Word64
deriving via Wrapping Word64 instance FiniteBits Word64
