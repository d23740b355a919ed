-- | Bitwise operations.
module Data.Bits
  ( Bits (..), FiniteBits (..), bitDefault, testBitDefault, popCountDefault, toIntegralSized, oneBits
  , (.^.), (.>>.), (.<<.), (!>>.), (!<<.), And (..), Ior (..), Xor (..), Iff (..)
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord
import GHC.Bits

infixl 8 .>>., .<<., !>>., !<<.
infixl 6 .^.

oneBits :: FiniteBits a => a
oneBits = complement zeroBits

(.^.) :: Bits a => a -> a -> a
(.^.) = xor

(.>>.), (.<<.), (!>>.), (!<<.) :: Bits a => a -> Int -> a
(.>>.) = shiftR
(.<<.) = shiftL
(!>>.) = unsafeShiftR
(!<<.) = unsafeShiftL

newtype And a = And {getAnd :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (And a) where
  (<>) = (.&.)

instance FiniteBits a => Monoid (And a) where
  mempty = oneBits

newtype Ior a = Ior {getIor :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (Ior a) where
  (<>) = (.|.)

instance Bits a => Monoid (Ior a) where
  mempty = zeroBits

newtype Xor a = Xor {getXor :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance Bits a => Semigroup (Xor a) where
  (<>) = xor

instance Bits a => Monoid (Xor a) where
  mempty = zeroBits

newtype Iff a = Iff {getIff :: a}
  deriving (Eq, Show, Read, Bounded, Enum, Bits, FiniteBits)

instance FiniteBits a => Semigroup (Iff a) where
  x <> y = complement (xor x y)

instance FiniteBits a => Monoid (Iff a) where
  mempty = oneBits

deriving instance Bits a => Bits (Identity a)
deriving instance FiniteBits a => FiniteBits (Identity a)
deriving instance Bits a => Bits (Const a b)
deriving instance FiniteBits a => FiniteBits (Const a b)
deriving instance Bits a => Bits (Down a)
deriving instance FiniteBits a => FiniteBits (Down a)
