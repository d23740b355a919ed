-- | Profunctors that can act on one side of an Either.
module Data.Profunctor.Choice (Choice (..), Cochoice (..)) where

import Control.Arrow
import Data.Profunctor.Types

switch :: Either a b -> Either b a
switch = either Right Left

class Profunctor p => Choice p where
  left' :: p a b -> p (Either a c) (Either b c)
  left' = dimap switch switch . right'

  right' :: p a b -> p (Either c a) (Either c b)
  right' = dimap switch switch . left'

  {-# MINIMAL left' | right' #-}

instance Choice (->) where
  right' = fmap

instance Monad m => Choice (Kleisli m) where
  left' = left

instance ArrowChoice p => Choice (WrappedArrow p) where
  left' = left

instance Applicative f => Choice (Star f) where
  right' (Star inner) = Star (traverse inner)

instance Monoid r => Choice (Forget r) where
  right' (Forget inner) = Forget (foldMap inner)

class Profunctor p => Cochoice p where
  unleft :: p (Either a d) (Either b d) -> p a b
  unleft = unright . dimap switch switch

  unright :: p (Either d a) (Either d b) -> p a b
  unright = unleft . dimap switch switch

  {-# MINIMAL unleft | unright #-}

instance Cochoice (->) where
  unright step = go . Right
    where
      go = either (go . Left) id . step

instance Cochoice (Forget r) where
  unright (Forget inner) = Forget (inner . Right)
