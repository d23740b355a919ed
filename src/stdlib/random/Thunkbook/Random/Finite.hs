{-# LANGUAGE AllowAmbiguousTypes #-}
{-# LANGUAGE DefaultSignatures #-}

-- | Types whose values can be counted, so that one can be drawn by its number.
module Thunkbook.Random.Finite (Finite (..), GFinite (..)) where

import Data.Int
import Data.Word
import GHC.Base (Void)
import GHC.Generics

class Finite a where
  cardinality :: Integer
  default cardinality :: (Generic a, GFinite (Rep a)) => Integer
  cardinality = genericCardinality @(Rep a)

  toFinite :: Integer -> a
  default toFinite :: (Generic a, GFinite (Rep a)) => Integer -> a
  toFinite = to . toGFinite

class GFinite f where
  genericCardinality :: Integer
  toGFinite :: Integer -> f p

instance GFinite V1 where
  genericCardinality = 0
  toGFinite _ = errorWithoutStackTrace "GFinite: V1 has no inhabitants"

instance GFinite U1 where
  genericCardinality = 1
  toGFinite _ = U1

instance Finite a => GFinite (K1 i a) where
  genericCardinality = cardinality @a
  toGFinite = K1 . toFinite

instance GFinite f => GFinite (M1 i c f) where
  genericCardinality = genericCardinality @f
  toGFinite = M1 . toGFinite

instance (GFinite f, GFinite g) => GFinite (f :+: g) where
  genericCardinality = genericCardinality @f + genericCardinality @g
  toGFinite number
    | number < genericCardinality @f = L1 (toGFinite number)
    | otherwise = R1 (toGFinite (number - genericCardinality @f))

instance (GFinite f, GFinite g) => GFinite (f :*: g) where
  genericCardinality = genericCardinality @f * genericCardinality @g
  toGFinite number = case number `quotRem` genericCardinality @g of
    (left, right) -> toGFinite left :*: toGFinite right

instance Finite Void where
  cardinality = 0
  toFinite _ = errorWithoutStackTrace "GFinite: V1 has no inhabitants"

instance Finite a => Finite (Maybe a) where
  cardinality = 1 + cardinality @a
  toFinite number = if number == 0 then Nothing else Just (toFinite (number - 1))

instance (Finite a, Finite b) => Finite (Either a b) where
  cardinality = cardinality @a + cardinality @b
  toFinite number = case toGFinite @(Rec0 a :+: Rec0 b) number of
    L1 left -> Left (unK1 left)
    R1 right -> Right (unK1 right)

instance (Finite a, Finite b) => Finite (a, b) where
  cardinality = cardinality @a * cardinality @b
  toFinite number = case toGFinite @(Rec0 a :*: Rec0 b) number of K1 left :*: K1 right -> (left, right)

instance Finite () where
  cardinality = 1
  toFinite = toEnum . fromInteger

instance Finite Bool where
  cardinality = 2
  toFinite = toEnum . fromInteger

instance Finite Ordering where
  cardinality = 3
  toFinite = toEnum . fromInteger

instance Finite Char where
  cardinality = 0x110000
  toFinite = toEnum . fromInteger

instance Finite Int where
  cardinality = 2 ^ (64 :: Int)
  toFinite = fromInteger

instance Finite Int8 where
  cardinality = 2 ^ (8 :: Int)
  toFinite = fromInteger

instance Finite Int16 where
  cardinality = 2 ^ (16 :: Int)
  toFinite = fromInteger

instance Finite Int32 where
  cardinality = 2 ^ (32 :: Int)
  toFinite = fromInteger

instance Finite Int64 where
  cardinality = 2 ^ (64 :: Int)
  toFinite = fromInteger

instance Finite Word where
  cardinality = 2 ^ (64 :: Int)
  toFinite = fromInteger

instance Finite Word8 where
  cardinality = 2 ^ (8 :: Int)
  toFinite = fromInteger

instance Finite Word16 where
  cardinality = 2 ^ (16 :: Int)
  toFinite = fromInteger

instance Finite Word32 where
  cardinality = 2 ^ (32 :: Int)
  toFinite = fromInteger

instance Finite Word64 where
  cardinality = 2 ^ (64 :: Int)
  toFinite = fromInteger
