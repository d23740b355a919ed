{-# LANGUAGE NoImplicitPrelude #-}

-- | The applicative functors with which a traversal accumulates a state.
module Thunkbook.Accumulating (Forward (..), Backward (..), Threaded (..)) where

import GHC.Base

-- | Lazily passes a state from left to right.
newtype Forward s a = Forward {runForward :: s -> (s, a)}

instance Functor (Forward s) where
  fmap f (Forward run) = Forward (\state -> let (next, x) = run state in (next, f x))

instance Applicative (Forward s) where
  pure x = Forward (,x)
  liftA2 f left right = Forward $ \state ->
    let (middle, x) = runForward left state
        (final, y) = runForward right middle
     in (final, f x y)

-- | Lazily passes a state from right to left.
newtype Backward s a = Backward {runBackward :: s -> (s, a)}

instance Functor (Backward s) where
  fmap f (Backward run) = Backward (runForward (fmap f (Forward run)))

instance Applicative (Backward s) where
  pure x = Backward (,x)
  liftA2 f (Backward left) (Backward right) =
    Backward (runForward (liftA2 (flip f) (Forward right) (Forward left)))

-- | Passes a state from left to right, through a monad.
newtype Threaded s m a = Threaded {runThreaded :: s -> m (s, a)}

instance Monad m => Functor (Threaded s m) where
  fmap = liftA

instance Monad m => Applicative (Threaded s m) where
  pure x = Threaded (\state -> return (state, x))
  liftA2 f left right = Threaded $ \state -> do
    (middle, x) <- runThreaded left state
    (final, y) <- runThreaded right middle
    return (final, f x y)
