{-# LANGUAGE UndecidableInstances #-}

-- | Resources that are released exactly once: early on request, or else when the block ends.
module Control.Monad.Trans.Resource
  ( ResourceT, ResIO, ReleaseKey, runResourceT, runResourceTChecked, transResourceT, joinResourceT
  , allocate, allocate_, register, release, unprotect
  , MonadResource (..), MonadUnliftIO, MonadThrow (..)
  , InternalState, getInternalState, runInternalState, withInternalState
  , createInternalState, closeInternalState
  , resourceMask, resourceForkWith, resourceForkIO, MonadResourceBase
  , ResourceCleanupException (..), InvalidAccess (..)
  ) where

import Control.Applicative (Alternative (..))
import Control.Concurrent (ThreadId, forkIO)
import Control.Monad (MonadPlus, void)
import Control.Monad.Catch (MonadCatch (..), MonadMask (..), MonadThrow (..), mask_)
import Control.Monad.Error.Class (MonadError (..))
import Control.Monad.IO.Unlift (MonadIO (..), MonadUnliftIO (..))
import Control.Monad.Reader.Class (MonadReader (..))
import Control.Monad.State.Class (MonadState (..))
import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Trans.Cont (ContT)
import Control.Monad.Trans.Except (ExceptT)
import Control.Monad.Trans.Identity (IdentityT)
import Control.Monad.Trans.Maybe (MaybeT)
import qualified Control.Monad.Trans.RWS.Lazy as Lazy (RWST)
import qualified Control.Monad.Trans.RWS.Strict as Strict (RWST)
import Control.Monad.Trans.Reader (ReaderT)
import qualified Control.Monad.Trans.State.Lazy as Lazy (StateT)
import qualified Control.Monad.Trans.State.Strict as Strict (StateT)
import qualified Control.Monad.Trans.Writer.Lazy as Lazy (WriterT)
import qualified Control.Monad.Trans.Writer.Strict as Strict (WriterT)
import Control.Monad.Writer.Class (MonadWriter (..))
import Thunkbook.Resource.Registry

type InternalState = Registry

type MonadResourceBase = MonadUnliftIO

newtype ResourceT m a = ResourceT (InternalState -> m a)

type ResIO = ResourceT IO

runInternalState :: ResourceT m a -> InternalState -> m a
runInternalState (ResourceT body) = body

withInternalState :: (InternalState -> m a) -> ResourceT m a
withInternalState = ResourceT

getInternalState :: Monad m => ResourceT m InternalState
getInternalState = ResourceT pure

createInternalState :: MonadIO m => m InternalState
createInternalState = liftIO newRegistry

closeInternalState :: MonadIO m => InternalState -> m ()
closeInternalState = liftIO . void . leave ReleaseNormal

runResourceT :: MonadUnliftIO m => ResourceT m a -> m a
runResourceT (ResourceT body) = withRunInIO $ \run -> do
  registry <- newRegistry
  mask (\restore -> releasingAfter registry (restore (run (body registry))))

runResourceTChecked :: MonadUnliftIO m => ResourceT m a -> m a
runResourceTChecked = runResourceT

transResourceT :: (m a -> n b) -> ResourceT m a -> ResourceT n b
transResourceT change (ResourceT body) = ResourceT (change . body)

joinResourceT :: ResourceT (ResourceT m) a -> ResourceT m a
joinResourceT (ResourceT body) = ResourceT (\registry -> runInternalState (body registry) registry)

allocate :: MonadResource m => IO a -> (a -> IO ()) -> m (ReleaseKey, a)
allocate acquire free = liftResourceT . ResourceT $ \registry -> mask_ $ do
  resource <- acquire
  key <- enrol registry (\_ -> free resource)
  pure (key, resource)

allocate_ :: MonadResource m => IO a -> IO () -> m ReleaseKey
allocate_ acquire free = fst <$> allocate acquire (const free)

register :: MonadResource m => IO () -> m ReleaseKey
register = allocate_ (pure ())

release :: MonadIO m => ReleaseKey -> m ()
release key = liftIO (mask_ (unprotect key >>= sequence_))

unprotect :: MonadIO m => ReleaseKey -> m (Maybe (IO ()))
unprotect key = liftIO (fmap ($ ReleaseEarly) <$> withdraw key)

resourceMask :: MonadResource m => ((forall a. ResourceT IO a -> ResourceT IO a) -> ResourceT IO b) -> m b
resourceMask body = liftResourceT (mask body)

-- | The resources last until both the block and the new thread have ended.
resourceForkWith :: MonadUnliftIO m => (IO () -> IO a) -> ResourceT m () -> ResourceT m a
resourceForkWith fork (ResourceT body) = ResourceT $ \registry -> withRunInIO $ \run ->
  mask $ \restore -> do
    share registry
    fork (releasingAfter registry (restore (run (body registry))))

resourceForkIO :: MonadUnliftIO m => ResourceT m () -> ResourceT m ThreadId
resourceForkIO = resourceForkWith forkIO

instance Functor m => Functor (ResourceT m) where
  fmap = transResourceT . fmap

instance Applicative m => Applicative (ResourceT m) where
  pure = ResourceT . const . pure
  ResourceT functions <*> ResourceT arguments = ResourceT (liftA2 (<*>) functions arguments)
  ResourceT first *> ResourceT second = ResourceT (liftA2 (*>) first second)

instance Monad m => Monad (ResourceT m) where
  ResourceT first >>= continue =
    ResourceT (\registry -> first registry >>= \value -> runInternalState (continue value) registry)

instance Alternative m => Alternative (ResourceT m) where
  empty = ResourceT (const empty)
  ResourceT first <|> ResourceT second = ResourceT (liftA2 (<|>) first second)

instance MonadPlus m => MonadPlus (ResourceT m)

instance MonadTrans ResourceT where
  lift = ResourceT . const

instance MonadFail m => MonadFail (ResourceT m) where
  fail = lift . fail

instance MonadIO m => MonadIO (ResourceT m) where
  liftIO = lift . liftIO

instance MonadUnliftIO m => MonadUnliftIO (ResourceT m) where
  withRunInIO body = ResourceT $ \registry ->
    withRunInIO (\run -> body (run . (`runInternalState` registry)))

instance MonadThrow m => MonadThrow (ResourceT m) where
  throwM = lift . throwM

instance MonadCatch m => MonadCatch (ResourceT m) where
  catch = recoverWith catch

instance MonadMask m => MonadMask (ResourceT m) where
  mask body = ResourceT $ \registry ->
    mask (\restore -> runInternalState (body (transResourceT restore)) registry)
  uninterruptibleMask body = ResourceT $ \registry ->
    uninterruptibleMask (\restore -> runInternalState (body (transResourceT restore)) registry)
  generalBracket acquire free use = ResourceT $ \registry ->
    generalBracket
      (runInternalState acquire registry)
      (\resource exit -> runInternalState (free resource exit) registry)
      (\resource -> runInternalState (use resource) registry)

instance MonadError e m => MonadError e (ResourceT m) where
  throwError = lift . throwError
  catchError = recoverWith catchError

recoverWith :: (m a -> (e -> m a) -> m a) -> ResourceT m a -> (e -> ResourceT m a) -> ResourceT m a
recoverWith guard (ResourceT body) handler =
  ResourceT (\registry -> guard (body registry) ((`runInternalState` registry) . handler))

instance MonadReader r m => MonadReader r (ResourceT m) where
  ask = lift ask
  local = transResourceT . local

instance MonadState s m => MonadState s (ResourceT m) where
  state = lift . state

instance MonadWriter w m => MonadWriter w (ResourceT m) where
  tell = lift . tell
  listen = transResourceT listen
  pass = transResourceT pass

class MonadIO m => MonadResource m where
  liftResourceT :: ResourceT IO a -> m a

instance MonadIO m => MonadResource (ResourceT m) where
  liftResourceT = transResourceT liftIO

instance MonadResource m => MonadResource (ExceptT e m) where
  liftResourceT = lift . liftResourceT

instance MonadResource m => MonadResource (MaybeT m) where
  liftResourceT = lift . liftResourceT

instance MonadResource m => MonadResource (ReaderT r m) where
  liftResourceT = lift . liftResourceT

instance MonadResource m => MonadResource (Lazy.StateT s m) where
  liftResourceT = lift . liftResourceT

instance MonadResource m => MonadResource (Strict.StateT s m) where
  liftResourceT = lift . liftResourceT

instance (Monoid w, MonadResource m) => MonadResource (Lazy.WriterT w m) where
  liftResourceT = lift . liftResourceT

instance (Monoid w, MonadResource m) => MonadResource (Strict.WriterT w m) where
  liftResourceT = lift . liftResourceT

instance MonadResource m => MonadResource (ContT r m) where
  liftResourceT = lift . liftResourceT

instance MonadResource m => MonadResource (IdentityT m) where
  liftResourceT = lift . liftResourceT

instance (Monoid w, MonadResource m) => MonadResource (Lazy.RWST r w s m) where
  liftResourceT = lift . liftResourceT

instance (Monoid w, MonadResource m) => MonadResource (Strict.RWST r w s m) where
  liftResourceT = lift . liftResourceT
