-- | Monads whose actions can be turned back into plain 'IO', as callbacks and handlers need.
module Control.Monad.IO.Unlift
  ( MonadUnliftIO (..), UnliftIO (..), askUnliftIO, askRunInIO, withUnliftIO, toIO
  , wrappedWithRunInIO, liftIOOp, MonadIO (..)
  ) where

import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Trans.Identity (IdentityT (..))
import Control.Monad.Trans.Reader (ReaderT (..))

class MonadIO m => MonadUnliftIO m where
  withRunInIO :: ((forall a. m a -> IO a) -> IO b) -> m b

instance MonadUnliftIO IO where
  withRunInIO body = body id

instance MonadUnliftIO m => MonadUnliftIO (ReaderT r m) where
  withRunInIO body = ReaderT $ \setting ->
    withRunInIO (\run -> body (run . (`runReaderT` setting)))

instance MonadUnliftIO m => MonadUnliftIO (IdentityT m) where
  withRunInIO body = wrappedWithRunInIO IdentityT runIdentityT body

newtype UnliftIO m = UnliftIO {unliftIO :: forall a. m a -> IO a}

askUnliftIO :: MonadUnliftIO m => m (UnliftIO m)
askUnliftIO = withUnliftIO pure

askRunInIO :: MonadUnliftIO m => m (m a -> IO a)
askRunInIO = withRunInIO (\run -> pure run)

withUnliftIO :: MonadUnliftIO m => (UnliftIO m -> IO a) -> m a
withUnliftIO body = withRunInIO (\run -> body (UnliftIO run))

toIO :: MonadUnliftIO m => m a -> m (IO a)
toIO action = ($ action) <$> askRunInIO

wrappedWithRunInIO
  :: MonadUnliftIO n
  => (n b -> m b) -> (forall a. m a -> n a) -> ((forall a. m a -> IO a) -> IO b) -> m b
wrappedWithRunInIO wrap unwrap body = wrap (withRunInIO (\run -> body (run . unwrap)))

liftIOOp :: MonadUnliftIO m => (IO a -> IO b) -> m a -> m b
liftIOOp operation action = toIO action >>= liftIO . operation
