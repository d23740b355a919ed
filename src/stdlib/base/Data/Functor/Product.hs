-- | Two functors side by side.
module Data.Functor.Product (Product (..)) where

import Control.Monad.Fix
import Data.Functor.Classes
import GHC.Base (Alternative (..), MonadPlus)

data Product f g a = Pair (f a) (g a)

deriving instance (Eq (f a), Eq (g a)) => Eq (Product f g a)
deriving instance (Ord (f a), Ord (g a)) => Ord (Product f g a)
deriving instance (Show (f a), Show (g a)) => Show (Product f g a)
deriving instance (Read (f a), Read (g a)) => Read (Product f g a)
deriving instance (Functor f, Functor g) => Functor (Product f g)
deriving instance (Foldable f, Foldable g) => Foldable (Product f g)
deriving instance (Traversable f, Traversable g) => Traversable (Product f g)

leftOf :: Product f g a -> f a
leftOf (Pair left _) = left

rightOf :: Product f g a -> g a
rightOf (Pair _ right) = right

instance (Semigroup (f a), Semigroup (g a)) => Semigroup (Product f g a) where
  Pair a b <> Pair c d = Pair (a <> c) (b <> d)

instance (Monoid (f a), Monoid (g a)) => Monoid (Product f g a) where
  mempty = Pair mempty mempty

instance (Applicative f, Applicative g) => Applicative (Product f g) where
  pure x = Pair (pure x) (pure x)
  Pair f g <*> Pair a b = Pair (f <*> a) (g <*> b)

instance (Alternative f, Alternative g) => Alternative (Product f g) where
  empty = Pair empty empty
  Pair a b <|> Pair c d = Pair (a <|> c) (b <|> d)

instance (Monad f, Monad g) => Monad (Product f g) where
  Pair left right >>= next = Pair (left >>= leftOf . next) (right >>= rightOf . next)

instance (MonadPlus f, MonadPlus g) => MonadPlus (Product f g)

instance (MonadFix f, MonadFix g) => MonadFix (Product f g) where
  mfix f = Pair (mfix (leftOf . f)) (mfix (rightOf . f))

instance (Eq1 f, Eq1 g) => Eq1 (Product f g) where
  liftEq equal (Pair a b) (Pair c d) = liftEq equal a c && liftEq equal b d

instance (Ord1 f, Ord1 g) => Ord1 (Product f g) where
  liftCompare order (Pair a b) (Pair c d) = liftCompare order a c <> liftCompare order b d

instance (Show1 f, Show1 g) => Show1 (Product f g) where
  liftShowsPrec one many precedence (Pair left right) =
    showsBinaryWith (liftShowsPrec one many) (liftShowsPrec one many) "Pair" precedence left right

instance (Read1 f, Read1 g) => Read1 (Product f g) where
  liftReadPrec one many =
    readData (readBinaryWith (liftReadPrec one many) (liftReadPrec one many) "Pair" Pair)
