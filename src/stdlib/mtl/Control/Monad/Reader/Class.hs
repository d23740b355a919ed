{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The class of monads that have an environment.
module Control.Monad.Reader.Class (MonadReader (..), asks) where

import Control.Monad.Trans.Accum qualified as Accum
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Cont qualified as Cont
import Control.Monad.Trans.Except qualified as Except
import Control.Monad.Trans.Identity qualified as Identity
import Control.Monad.Trans.Maybe qualified as Maybe
import Control.Monad.Trans.RWS.CPS qualified as CPSRWS
import Control.Monad.Trans.RWS.Lazy qualified as LazyRWS
import Control.Monad.Trans.RWS.Strict qualified as StrictRWS
import Control.Monad.Trans.Reader qualified as Reader
import Control.Monad.Trans.Select qualified as Select
import Control.Monad.Trans.State.Lazy qualified as LazyState
import Control.Monad.Trans.State.Strict qualified as StrictState
import Control.Monad.Trans.Writer.CPS qualified as CPSWriter
import Control.Monad.Trans.Writer.Lazy qualified as LazyWriter
import Control.Monad.Trans.Writer.Strict qualified as StrictWriter

class Monad m => MonadReader r m | m -> r where
  ask :: m r
  ask = reader id

  local :: (r -> r) -> m a -> m a

  reader :: (r -> a) -> m a
  reader view = ask >>= \r -> return (view r)

  {-# MINIMAL (ask | reader), local #-}

asks :: MonadReader r m => (r -> a) -> m a
asks = reader

instance MonadReader r ((->) r) where
  ask = id
  local change action = action . change
  reader = id

instance Monad m => MonadReader r (Reader.ReaderT r m) where
  ask = Reader.ask
  local = Reader.local
  reader = Reader.reader

instance (Monoid w, Monad m) => MonadReader r (LazyRWS.RWST r w s m) where
  ask = LazyRWS.ask
  local = LazyRWS.local
  reader = LazyRWS.reader

instance (Monoid w, Monad m) => MonadReader r (StrictRWS.RWST r w s m) where
  ask = StrictRWS.ask
  local = StrictRWS.local
  reader = StrictRWS.reader

instance (Monoid w, Monad m) => MonadReader r (CPSRWS.RWST r w s m) where
  ask = CPSRWS.ask
  local = CPSRWS.local
  reader = CPSRWS.reader

instance (Monoid w, MonadReader r m) => MonadReader r (Accum.AccumT w m) where
  ask = lift ask
  local change = Accum.mapAccumT (local change)
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (Except.ExceptT e m) where
  ask = lift ask
  local change = Except.mapExceptT (local change)
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (Identity.IdentityT m) where
  ask = lift ask
  local change = Identity.mapIdentityT (local change)
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (Maybe.MaybeT m) where
  ask = lift ask
  local change = Maybe.mapMaybeT (local change)
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (LazyState.StateT s m) where
  ask = lift ask
  local change = LazyState.mapStateT (local change)
  reader view = lift (reader view)

instance MonadReader r m => MonadReader r (StrictState.StateT s m) where
  ask = lift ask
  local change = StrictState.mapStateT (local change)
  reader view = lift (reader view)

instance (Monoid w, MonadReader r m) => MonadReader r (LazyWriter.WriterT w m) where
  ask = lift ask
  local change = LazyWriter.mapWriterT (local change)
  reader view = lift (reader view)

instance (Monoid w, MonadReader r m) => MonadReader r (StrictWriter.WriterT w m) where
  ask = lift ask
  local change = StrictWriter.mapWriterT (local change)
  reader view = lift (reader view)

instance (Monoid w, MonadReader r m) => MonadReader r (CPSWriter.WriterT w m) where
  ask = lift ask
  local change = CPSWriter.mapWriterT (local change)
  reader view = lift (reader view)

instance MonadReader r' m => MonadReader r' (Cont.ContT r m) where
  ask = lift ask
  local = Cont.liftLocal ask local
  reader view = lift (reader view)

instance MonadReader r' m => MonadReader r' (Select.SelectT r m) where
  ask = lift ask
  local change search = Select.SelectT $ \judge -> do
    outer <- ask
    local change (Select.runSelectT search (local (const outer) . judge))
  reader view = lift (reader view)
