-- | A way to get a resource together with the way to release it, as one value that composes.
module Data.Acquire
  ( Acquire, ReleaseType (..), mkAcquire, mkAcquireType, with, withAcquire, allocateAcquire
  ) where

import Control.Exception (SomeException, catch, finally, mask, throwIO)
import Control.Monad (ap, liftM)
import Control.Monad.IO.Unlift (MonadIO (..), MonadUnliftIO (..))
import Control.Monad.Trans.Resource (MonadResource (..), withInternalState)
import Thunkbook.Resource.Registry

-- | It runs with exceptions masked, and is given the function that unmasks them.
newtype Acquire a = Acquire {obtain :: (forall b. IO b -> IO b) -> IO (a, ReleaseType -> IO ())}

instance Functor Acquire where
  fmap = liftM

instance Applicative Acquire where
  pure value = Acquire (\_ -> pure (value, \_ -> pure ()))
  (<*>) = ap

instance Monad Acquire where
  first >>= continue = Acquire $ \restore -> do
    (outer, freeOuter) <- obtain first restore
    (inner, freeInner) <- obtain (continue outer) restore `freeingOnFailure` freeOuter
    pure (inner, \reason -> freeInner reason `finally` freeOuter reason)

instance MonadIO Acquire where
  liftIO action = Acquire (\restore -> (,\_ -> pure ()) <$> restore action)

freeingOnFailure :: IO a -> (ReleaseType -> IO ()) -> IO a
freeingOnFailure action free =
  action `catch` \(thrown :: SomeException) -> free (ReleaseExceptionWith thrown) >> throwIO thrown

mkAcquire :: IO a -> (a -> IO ()) -> Acquire a
mkAcquire create free = mkAcquireType create (const . free)

mkAcquireType :: IO a -> (a -> ReleaseType -> IO ()) -> Acquire a
mkAcquireType create free = Acquire (\_ -> (\resource -> (resource, free resource)) <$> create)

with :: MonadUnliftIO m => Acquire a -> (a -> m b) -> m b
with acquire use = withRunInIO $ \run -> mask $ \restore -> do
  (resource, free) <- obtain acquire restore
  result <- restore (run (use resource)) `freeingOnFailure` free
  result <$ free ReleaseNormal

withAcquire :: MonadUnliftIO m => Acquire a -> (a -> m b) -> m b
withAcquire = with

allocateAcquire :: MonadResource m => Acquire a -> m (ReleaseKey, a)
allocateAcquire acquire = liftResourceT . withInternalState $ \registry -> mask $ \restore -> do
  (resource, free) <- obtain acquire restore
  key <- enrol registry free
  pure (key, resource)
