-- | Profunctors that can act on every element of a structure.
module Data.Profunctor.Traversing
  ( Traversing (..), firstTraversing, secondTraversing, leftTraversing, rightTraversing
  , dimapWandering, lmapWandering, rmapWandering
  ) where

import Control.Arrow (Kleisli (..))
import Data.Bitraversable (bitraverse)
import Data.Functor.Compose
import Data.Functor.Const
import Data.Functor.Identity
import Data.Profunctor.Choice
import Data.Profunctor.Strong
import Data.Profunctor.Types

class (Choice p, Strong p) => Traversing p where
  traverse' :: Traversable f => p a b -> p (f a) (f b)
  traverse' = wander traverse

  wander :: (forall f. Applicative f => (a -> f b) -> s -> f t) -> p a b -> p s t
  wander optic = dimap (\whole -> Parts (\visit -> optic visit whole)) rebuild . traverse'

  {-# MINIMAL wander | traverse' #-}

-- | A structure seen as a container of its targets, so that any traversal is a 'Traversable'.
newtype Parts t b a = Parts (forall f. Applicative f => (a -> f b) -> f t)

rebuild :: Parts t b b -> t
rebuild (Parts visitAll) = runIdentity (visitAll Identity)

instance Functor (Parts t b) where
  fmap change (Parts visitAll) = Parts (\visit -> visitAll (visit . change))

instance Foldable (Parts t b) where
  foldMap summarise (Parts visitAll) = getConst (visitAll (Const . summarise))

instance Traversable (Parts t b) where
  traverse change (Parts visitAll) = finish <$> getCompose (visitAll (Compose . fmap single . change))
    where
      single a = Waiting (Parts ($ a))
      finish (Waiting parts) = parts

-- | 'Parts' with its parameters in the order that lets small ones be joined into large ones.
newtype Waiting a b t = Waiting (Parts t b a)

instance Functor (Waiting a b) where
  fmap change (Waiting (Parts visitAll)) = Waiting (Parts (fmap change . visitAll))

instance Applicative (Waiting a b) where
  pure t = Waiting (Parts (\_ -> pure t))
  Waiting (Parts first) <*> Waiting (Parts second) = Waiting (Parts (\visit -> first visit <*> second visit))

instance Traversing (->) where
  traverse' = fmap
  wander optic change = runIdentity . optic (Identity . change)

instance Monad m => Traversing (Kleisli m) where
  wander optic (Kleisli visit) = Kleisli (optic visit)

instance Applicative m => Traversing (Star m) where
  wander optic (Star visit) = Star (optic visit)

instance Monoid m => Traversing (Forget m) where
  wander optic (Forget summarise) = Forget (getConst . optic (Const . summarise))

firstTraversing :: Traversing p => p a b -> p (a, c) (b, c)
firstTraversing = wander (`bitraverse` pure)

secondTraversing :: Traversing p => p a b -> p (c, a) (c, b)
secondTraversing = traverse'

leftTraversing :: Traversing p => p a b -> p (Either a c) (Either b c)
leftTraversing = wander (`bitraverse` pure)

rightTraversing :: Traversing p => p a b -> p (Either c a) (Either c b)
rightTraversing = traverse'

dimapWandering :: Traversing p => (a' -> a) -> (b -> b') -> p a b -> p a' b'
dimapWandering before after = wander (\visit -> fmap after . visit . before)

lmapWandering :: Traversing p => (a -> b) -> p b c -> p a c
lmapWandering before = dimapWandering before id

rmapWandering :: Traversing p => (b -> c) -> p a b -> p a c
rmapWandering = dimapWandering id
