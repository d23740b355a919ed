{-# LANGUAGE DerivingStrategies #-}

-- | The functor and monad that add nothing.
module Data.Functor.Identity (Identity (..)) where

import Control.Monad.Fix
import Data.String (IsString)
import GHC.Read (Read (..))
import Thunkbook.Wrapper

newtype Identity a = Identity {runIdentity :: a}
  deriving (Eq, Ord, Bounded, Enum, Semigroup, Monoid, IsString, Functor, Foldable, Traversable)
  deriving (Num, Real, Integral, Fractional, RealFrac, Floating, RealFloat)

instance Show a => Show (Identity a) where
  showsPrec precedence = showsWrapped "Identity" precedence . runIdentity

instance Read a => Read (Identity a) where
  readPrec = readWrapped "Identity" Identity

instance Applicative Identity where
  pure = Identity
  Identity f <*> Identity x = Identity (f x)
  liftA2 f (Identity x) (Identity y) = Identity (f x y)
  _ *> second = second

instance Monad Identity where
  Identity x >>= next = next x
  _ >> second = second

instance MonadFix Identity where
  mfix f = fix (f . runIdentity)
