{-# LANGUAGE NoImplicitPrelude #-}

-- | Structures whose elements can be visited in order, with effects, keeping their shape.
module Data.Traversable
  ( Traversable (..), for, forM, mapAccumL, mapAccumR, mapAccumM, forAccumM, fmapDefault, foldMapDefault
  ) where

import Data.Either
import Data.Foldable
import Data.Tuple
import GHC.Base hiding (foldr, mapM, sequence)
import Thunkbook.Accumulating

class (Functor t, Foldable t) => Traversable t where
  traverse :: Applicative f => (a -> f b) -> t a -> f (t b)
  sequenceA :: Applicative f => t (f a) -> f (t a)
  mapM :: Monad m => (a -> m b) -> t a -> m (t b)
  sequence :: Monad m => t (m a) -> m (t a)

  traverse f structure = sequenceA (fmap f structure)
  sequenceA = traverse id
  mapM = traverse
  sequence = sequenceA
  {-# MINIMAL traverse | sequenceA #-}

instance Traversable [] where
  traverse f = foldr (\x rest -> liftA2 (:) (f x) rest) (pure [])
  {-# INLINE traverse #-}

instance Traversable Maybe where
  traverse _ Nothing = pure Nothing
  traverse f (Just x) = fmap Just (f x)

instance Traversable NonEmpty where
  traverse f ~(x :| xs) = liftA2 (:|) (f x) (traverse f xs)

instance Traversable (Either a) where
  traverse _ (Left problem) = pure (Left problem)
  traverse f (Right x) = fmap Right (f x)

instance Traversable Solo where
  traverse f (MkSolo x) = fmap MkSolo (f x)

instance Traversable ((,) a) where
  traverse f (a, x) = fmap (a,) (f x)

for :: (Traversable t, Applicative f) => t a -> (a -> f b) -> f (t b)
for structure f = traverse f structure
{-# INLINE for #-}

forM :: (Traversable t, Monad m) => t a -> (a -> m b) -> m (t b)
forM structure f = mapM f structure
{-# INLINE forM #-}

mapAccumL :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumL step start structure = runForward (traverse (Forward . flip step) structure) start

mapAccumR :: Traversable t => (s -> a -> (s, b)) -> s -> t a -> (s, t b)
mapAccumR step start structure = runBackward (traverse (Backward . flip step) structure) start

mapAccumM :: (Monad m, Traversable t) => (s -> a -> m (s, b)) -> s -> t a -> m (s, t b)
mapAccumM step start structure = runThreaded (traverse (Threaded . flip step) structure) start

forAccumM :: (Monad m, Traversable t) => s -> t a -> (s -> a -> m (s, b)) -> m (s, t b)
forAccumM start structure step = mapAccumM step start structure

fmapDefault :: Traversable t => (a -> b) -> t a -> t b
fmapDefault f structure = runPlain (traverse (Plain . f) structure)

foldMapDefault :: (Traversable t, Monoid m) => (a -> m) -> t a -> m
foldMapDefault f structure = summary (traverse (Summary . f) structure)

-- These stand in for @Identity@ and @Const@, which the Prelude does not load.

newtype Plain a = Plain {runPlain :: a}

instance Functor Plain where
  fmap f (Plain x) = Plain (f x)

instance Applicative Plain where
  pure = Plain
  Plain f <*> Plain x = Plain (f x)

newtype Summary m (a :: Type) = Summary {summary :: m}

instance Functor (Summary m) where
  fmap _ (Summary total) = Summary total

instance Monoid m => Applicative (Summary m) where
  pure _ = Summary mempty
  Summary left <*> Summary right = Summary (left `mappend` right)
