-- | Monads whose values can be paired up position by position.
module Control.Monad.Zip (MonadZip (..)) where

import Data.Complex (Complex)
import Data.Functor.Identity
import Data.Functor.Product qualified as Functor
import Data.List.NonEmpty (NonEmpty)
import Data.List.NonEmpty qualified as NonEmpty
import Data.Monoid
import Data.Ord
import Data.Proxy
import GHC.Tuple.Prim (Solo)

class Monad m => MonadZip m where
  mzip :: m a -> m b -> m (a, b)
  mzipWith :: (a -> b -> c) -> m a -> m b -> m c
  munzip :: m (a, b) -> (m a, m b)

  mzip = mzipWith (,)
  mzipWith f left right = uncurry f <$> mzip left right
  munzip = NonEmpty.unzip
  {-# MINIMAL mzip | mzipWith #-}

instance MonadZip [] where
  mzipWith = zipWith

instance MonadZip NonEmpty where
  mzipWith = NonEmpty.zipWith

instance MonadZip Complex where
  mzipWith = liftA2

instance MonadZip f => MonadZip (Alt f) where
  mzipWith f (Alt left) (Alt right) = Alt (mzipWith f left right)

instance (MonadZip f, MonadZip g) => MonadZip (Functor.Product f g) where
  mzipWith f (Functor.Pair a b) (Functor.Pair c d) = Functor.Pair (mzipWith f a c) (mzipWith f b d)

-- These hold at most one element, so zipping them is applying them.

instance MonadZip Maybe where
  mzipWith = liftA2

instance MonadZip Solo where
  mzipWith = liftA2

instance MonadZip Identity where
  mzipWith = liftA2

instance MonadZip Proxy where
  mzipWith = liftA2

instance MonadZip Down where
  mzipWith = liftA2

instance MonadZip Dual where
  mzipWith = liftA2

instance MonadZip Sum where
  mzipWith = liftA2

instance MonadZip Product where
  mzipWith = liftA2

instance MonadZip First where
  mzipWith = liftA2

instance MonadZip Last where
  mzipWith = liftA2
