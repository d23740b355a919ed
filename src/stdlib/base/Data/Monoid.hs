-- | Monoids, and wrappers that choose one for a type.
module Data.Monoid
  ( Monoid (..), (<>), Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..)
  , First (..), Last (..), Alt (..), Ap (..)
  ) where

import Control.Monad.Fix
import Data.Semigroup.Internal
import GHC.Base (Alternative (..), MonadPlus, Semigroup (..))

newtype First a = First {getFirst :: Maybe a}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable, Applicative, Monad, MonadFix)

instance Semigroup (First a) where
  First left <> First right = First (left <|> right)
  stimes = stimesIdempotentMonoid

instance Monoid (First a) where
  mempty = First Nothing

newtype Last a = Last {getLast :: Maybe a}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable, Applicative, Monad, MonadFix)

instance Semigroup (Last a) where
  Last left <> Last right = Last (right <|> left)
  stimes = stimesIdempotentMonoid

instance Monoid (Last a) where
  mempty = Last Nothing

newtype Ap f a = Ap {getAp :: f a}

deriving instance Eq (f a) => Eq (Ap f a)
deriving instance Ord (f a) => Ord (Ap f a)
deriving instance Show (f a) => Show (Ap f a)
deriving instance Read (f a) => Read (Ap f a)
deriving instance Enum (f a) => Enum (Ap f a)
deriving instance Functor f => Functor (Ap f)
deriving instance Foldable f => Foldable (Ap f)
deriving instance Traversable f => Traversable (Ap f)
deriving instance Applicative f => Applicative (Ap f)
deriving instance Alternative f => Alternative (Ap f)
deriving instance Monad f => Monad (Ap f)
deriving instance MonadPlus f => MonadPlus (Ap f)
deriving instance MonadFail f => MonadFail (Ap f)
deriving instance MonadFix f => MonadFix (Ap f)

instance (Applicative f, Semigroup a) => Semigroup (Ap f a) where
  (<>) = liftA2 (<>)

instance (Applicative f, Monoid a) => Monoid (Ap f a) where
  mempty = pure mempty

instance (Applicative f, Bounded a) => Bounded (Ap f a) where
  minBound = pure minBound
  maxBound = pure maxBound

instance (Applicative f, Num a) => Num (Ap f a) where
  (+) = liftA2 (+)
  (*) = liftA2 (*)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger
