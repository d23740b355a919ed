-- | Structures with two types of element that always have at least one element.
module Data.Bifoldable1 (Bifoldable1 (..)) where

import Data.Bifoldable
import Data.Functor.Const
import Data.Semigroup (Arg (..))

class Bifoldable t => Bifoldable1 t where
  bifold1 :: Semigroup m => t m m -> m
  bifoldMap1 :: Semigroup m => (a -> m) -> (b -> m) -> t a b -> m

  bifold1 = bifoldMap1 id id
  {-# MINIMAL bifoldMap1 #-}

instance Bifoldable1 (,) where
  bifoldMap1 f g (a, b) = f a <> g b

instance Bifoldable1 ((,,) x) where
  bifoldMap1 f g (_, a, b) = f a <> g b

instance Bifoldable1 ((,,,) x1 x2) where
  bifoldMap1 f g (_, _, a, b) = f a <> g b

instance Bifoldable1 ((,,,,) x1 x2 x3) where
  bifoldMap1 f g (_, _, _, a, b) = f a <> g b

instance Bifoldable1 Either where
  bifoldMap1 = either

instance Bifoldable1 Const where
  bifoldMap1 f _ = f . getConst

instance Bifoldable1 Arg where
  bifoldMap1 f g (Arg key value) = f key <> g value
