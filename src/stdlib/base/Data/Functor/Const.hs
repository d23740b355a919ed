{-# LANGUAGE DerivingStrategies #-}

-- | The functor that ignores its last type argument.
module Data.Functor.Const (Const (..)) where

import Data.String (IsString)
import GHC.Read (Read (..))
import Thunkbook.Wrapper

newtype Const a b = Const {getConst :: a}
  deriving (Eq, Ord, Bounded, Enum, Semigroup, Monoid, IsString)
  deriving (Num, Real, Integral, Fractional, RealFrac, Floating, RealFloat)

instance Show a => Show (Const a b) where
  showsPrec precedence = showsWrapped "Const" precedence . getConst

instance Read a => Read (Const a b) where
  readPrec = readWrapped "Const" Const

instance Functor (Const m) where
  fmap _ (Const x) = Const x

instance Foldable (Const m) where
  foldMap _ _ = mempty

instance Traversable (Const m) where
  traverse _ (Const x) = pure (Const x)

instance Monoid m => Applicative (Const m) where
  pure _ = Const mempty
  Const x <*> Const y = Const (x `mappend` y)
