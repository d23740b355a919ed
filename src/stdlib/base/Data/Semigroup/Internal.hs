{-# LANGUAGE DerivingVia #-}

-- | The wrappers that "Data.Monoid" and "Data.Semigroup" share.
module Data.Semigroup.Internal
  ( Dual (..), Endo (..), All (..), Any (..), Sum (..), Product (..), Alt (..)
  , stimesMonoid, stimesIdempotent, stimesIdempotentMonoid
  ) where

import Control.Monad.Fix
import Data.Functor.Identity
import GHC.Base (Alternative (..), MonadPlus, Semigroup (..))

stimesMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesMonoid n x
  | n < 0 = errorWithoutStackTrace "stimesMonoid: negative multiplier"
  | n == 0 = mempty
  | otherwise = case stimes n (Appending x) of Appending total -> total

-- | Has the default 'stimes', which the wrapped type may be defining by 'stimesMonoid'.
newtype Appending a = Appending a

instance Monoid a => Semigroup (Appending a) where
  Appending x <> Appending y = Appending (x `mappend` y)

stimesIdempotent :: Integral b => b -> a -> a
stimesIdempotent n x
  | n <= 0 = errorWithoutStackTrace "stimesIdempotent: positive multiplier expected"
  | otherwise = x

stimesIdempotentMonoid :: (Integral b, Monoid a) => b -> a -> a
stimesIdempotentMonoid n x
  | n < 0 = errorWithoutStackTrace "stimesIdempotentMonoid: negative multiplier"
  | n == 0 = mempty
  | otherwise = x

newtype Dual a = Dual {getDual :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Functor, Foldable, Traversable)
  deriving (Applicative, Monad, MonadFix) via Identity

instance Semigroup a => Semigroup (Dual a) where
  Dual x <> Dual y = Dual (y <> x)
  stimes n = fmap (stimes n)

instance Monoid a => Monoid (Dual a) where
  mempty = Dual mempty

newtype Endo a = Endo {appEndo :: a -> a}

instance Semigroup (Endo a) where
  Endo f <> Endo g = Endo (f . g)
  stimes = stimesMonoid

instance Monoid (Endo a) where
  mempty = Endo id

newtype All = All {getAll :: Bool}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup All where
  All x <> All y = All (x && y)
  stimes = stimesIdempotentMonoid

instance Monoid All where
  mempty = All True

newtype Any = Any {getAny :: Bool}
  deriving (Eq, Ord, Show, Read, Bounded)

instance Semigroup Any where
  Any x <> Any y = Any (x || y)
  stimes = stimesIdempotentMonoid

instance Monoid Any where
  mempty = Any False

newtype Sum a = Sum {getSum :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)
  deriving (Applicative, Monad, MonadFix) via Identity

instance Num a => Semigroup (Sum a) where
  Sum x <> Sum y = Sum (x + y)
  stimes n (Sum x) = Sum (fromIntegral n * x)

instance Num a => Monoid (Sum a) where
  mempty = Sum 0
  mconcat = sum

newtype Product a = Product {getProduct :: a}
  deriving (Eq, Ord, Show, Read, Bounded, Num, Functor, Foldable, Traversable)
  deriving (Applicative, Monad, MonadFix) via Identity

instance Num a => Semigroup (Product a) where
  Product x <> Product y = Product (x * y)
  stimes n (Product x) = Product (x ^ n)

instance Num a => Monoid (Product a) where
  mempty = Product 1
  mconcat = product

newtype Alt f a = Alt {getAlt :: f a}

deriving instance Eq (f a) => Eq (Alt f a)
deriving instance Ord (f a) => Ord (Alt f a)
deriving instance Show (f a) => Show (Alt f a)
deriving instance Read (f a) => Read (Alt f a)
deriving instance Enum (f a) => Enum (Alt f a)
deriving instance Num (f a) => Num (Alt f a)
deriving instance Functor f => Functor (Alt f)
deriving instance Foldable f => Foldable (Alt f)
deriving instance Traversable f => Traversable (Alt f)
deriving instance Applicative f => Applicative (Alt f)
deriving instance Alternative f => Alternative (Alt f)
deriving instance Monad f => Monad (Alt f)
deriving instance MonadPlus f => MonadPlus (Alt f)
deriving instance MonadFix f => MonadFix (Alt f)

instance Alternative f => Semigroup (Alt f a) where
  (<>) = (<|>)
  stimes = stimesMonoid

instance Alternative f => Monoid (Alt f a) where
  mempty = empty
