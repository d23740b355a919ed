{-# LANGUAGE FunctionalDependencies #-}

-- | Profunctors that can be run as a function into, or out of, some functor.
module Data.Profunctor.Sieve (Sieve (..), Cosieve (..)) where

import Control.Arrow (Kleisli (..))
import Data.Functor.Const
import Data.Functor.Identity
import Data.Profunctor.Types

class (Profunctor p, Functor f) => Sieve p f | p -> f where
  sieve :: p a b -> a -> f b

instance Sieve (->) Identity where
  sieve function = Identity . function

instance Monad m => Sieve (Kleisli m) m where
  sieve = runKleisli

instance Functor f => Sieve (Star f) f where
  sieve = runStar

instance Sieve (Forget r) (Const r) where
  sieve (Forget summarise) = Const . summarise

class (Profunctor p, Functor f) => Cosieve p f | p -> f where
  cosieve :: p a b -> f a -> b

instance Cosieve (->) Identity where
  cosieve function = function . runIdentity

instance Functor f => Cosieve (Costar f) f where
  cosieve = runCostar
