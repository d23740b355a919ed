{-# LANGUAGE DerivingVia #-}

-- | Orderings.
module Data.Ord (Ord (..), Ordering (..), comparing, clamp, Down (..)) where

import Control.Monad.Fix
import Data.Functor.Identity
import GHC.Read (Read (..))
import Thunkbook.Wrapper

comparing :: Ord a => (b -> a) -> b -> b -> Ordering
comparing key = \x y -> compare (key x) (key y)
{-# INLINE comparing #-}

clamp :: Ord a => (a, a) -> a -> a
clamp (low, high) x = min high (max x low)

-- | The same values in the opposite order.
newtype Down a = Down {getDown :: a}
  deriving (Eq, Semigroup, Monoid, Functor, Foldable, Traversable)
  deriving (Num, Real, Fractional, RealFrac, Floating, RealFloat)
  deriving (Applicative, Monad, MonadFix) via Identity

instance Ord a => Ord (Down a) where
  compare (Down x) (Down y) = compare y x
  Down x < Down y = y < x
  Down x <= Down y = y <= x
  Down x > Down y = y > x
  Down x >= Down y = y >= x
  min (Down x) (Down y) = Down (max y x)
  max (Down x) (Down y) = Down (min y x)

instance Bounded a => Bounded (Down a) where
  minBound = Down maxBound
  maxBound = Down minBound

instance (Enum a, Bounded a, Eq a) => Enum (Down a) where
  succ = fmap pred
  pred = fmap succ
  toEnum tag = Down (toEnum (-1 - tag))
  fromEnum (Down x) = -1 - fromEnum x
  enumFrom x = if x == maxBound then [x] else enumFromThen x (succ x)
  enumFromThen (Down x) (Down y) = map Down (enumFromThen x y)

instance Show a => Show (Down a) where
  showsPrec precedence = showsWrapped "Down" precedence . getDown

instance Read a => Read (Down a) where
  readPrec = readWrapped "Down" Down
