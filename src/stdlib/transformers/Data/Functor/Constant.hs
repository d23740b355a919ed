-- | The functor that ignores its last parameter.
module Data.Functor.Constant (Constant (..)) where

import Data.Bifoldable
import Data.Bifunctor
import Data.Bitraversable
import Data.Functor.Classes

newtype Constant a b = Constant {getConstant :: a}
  deriving (Eq, Ord, Semigroup, Monoid, Functor, Foldable, Traversable)

instance Show a => Show (Constant a b) where
  showsPrec precedence (Constant a) = showsUnaryWith showsPrec "Constant" precedence a

instance Read a => Read (Constant a b) where
  readsPrec = readsData (readsUnaryWith readsPrec "Constant" Constant)

instance Eq a => Eq1 (Constant a) where
  liftEq _ (Constant left) (Constant right) = left == right

instance Ord a => Ord1 (Constant a) where
  liftCompare _ (Constant left) (Constant right) = compare left right

instance Show a => Show1 (Constant a) where
  liftShowsPrec _ _ = showsPrec

instance Read a => Read1 (Constant a) where
  liftReadsPrec _ _ = readsPrec

instance Eq2 Constant where
  liftEq2 equal _ (Constant x) (Constant y) = equal x y

instance Ord2 Constant where
  liftCompare2 order _ (Constant x) (Constant y) = order x y

instance Show2 Constant where
  liftShowsPrec2 one _ _ _ precedence = showsUnaryWith one "Constant" precedence . getConstant

instance Read2 Constant where
  liftReadsPrec2 one _ _ _ = readsData (readsUnaryWith one "Constant" Constant)

instance Monoid a => Applicative (Constant a) where
  pure _ = Constant mempty
  Constant left <*> Constant right = Constant (left `mappend` right)

instance Bifunctor Constant where
  bimap f _ (Constant a) = Constant (f a)

instance Bifoldable Constant where
  bifoldMap f _ (Constant a) = f a

instance Bitraversable Constant where
  bitraverse f _ (Constant a) = Constant <$> f a
