{-# LANGUAGE AllowAmbiguousTypes #-}
{-# LANGUAGE DefaultSignatures #-}
{-# LANGUAGE DerivingVia #-}

-- | Types whose values can be counted, so that one can be drawn by its number.
module Thunkbook.Random.Finite (Finite (..), GFinite (..)) where

import Data.Int
import Data.Word
import GHC.Base (Void)
import GHC.Generics
import Thunkbook.FixedWidth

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

instance FixedWidth a => Finite (Wrapping a) where
  cardinality = 2 ^ width (minBound :: a)
  toFinite number = narrow (exact (minBound :: a) + number)

deriving via Wrapping Int instance Finite Int
deriving via Wrapping Int8 instance Finite Int8
deriving via Wrapping Int16 instance Finite Int16
deriving via Wrapping Int32 instance Finite Int32
deriving via Wrapping Int64 instance Finite Int64
deriving via Wrapping Word instance Finite Word
deriving via Wrapping Word8 instance Finite Word8
deriving via Wrapping Word16 instance Finite Word16
deriving via Wrapping Word32 instance Finite Word32
deriving via Wrapping Word64 instance Finite Word64
