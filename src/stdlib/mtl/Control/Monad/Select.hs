{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The class of monads that search by judging outcomes.
module Control.Monad.Select (MonadSelect (..), LiftingSelect (..)) where

import Control.Monad.Trans.Accum qualified as Accum
import Control.Monad.Trans.Class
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
import Data.Functor.Identity

class Monad m => MonadSelect r m | m -> r where
  select :: ((a -> r) -> a) -> m a

-- | For deriving a transformer's instance with @via@.
newtype LiftingSelect t m a = LiftingSelect (t m a)
  deriving (Functor, Applicative, Monad)

instance (MonadTrans t, MonadSelect r m, Monad (t m)) => MonadSelect r (LiftingSelect t m) where
  select choose = LiftingSelect (lift (select choose))

instance MonadSelect r (Select.SelectT r Identity) where
  select = Select.select

instance (Monoid w, MonadSelect r' m) => MonadSelect r' (Accum.AccumT w m) where
  select choose = lift (select choose)

instance MonadSelect r' m => MonadSelect r' (Cont.ContT r m) where
  select choose = lift (select choose)

instance MonadSelect r' m => MonadSelect r' (Except.ExceptT e m) where
  select choose = lift (select choose)

instance MonadSelect r' m => MonadSelect r' (Identity.IdentityT m) where
  select choose = lift (select choose)

instance MonadSelect r' m => MonadSelect r' (Maybe.MaybeT m) where
  select choose = lift (select choose)

instance MonadSelect r' m => MonadSelect r' (Reader.ReaderT r m) where
  select choose = lift (select choose)

instance MonadSelect r' m => MonadSelect r' (LazyState.StateT s m) where
  select choose = lift (select choose)

instance MonadSelect r' m => MonadSelect r' (StrictState.StateT s m) where
  select choose = lift (select choose)

instance (Monoid w, MonadSelect r' m) => MonadSelect r' (LazyWriter.WriterT w m) where
  select choose = lift (select choose)

instance (Monoid w, MonadSelect r' m) => MonadSelect r' (StrictWriter.WriterT w m) where
  select choose = lift (select choose)

instance (Monoid w, MonadSelect r' m) => MonadSelect r' (CPSWriter.WriterT w m) where
  select choose = lift (select choose)

instance (Monoid w, MonadSelect r' m) => MonadSelect r' (LazyRWS.RWST r w s m) where
  select choose = lift (select choose)

instance (Monoid w, MonadSelect r' m) => MonadSelect r' (StrictRWS.RWST r w s m) where
  select choose = lift (select choose)

instance (Monoid w, MonadSelect r' m) => MonadSelect r' (CPSRWS.RWST r w s m) where
  select choose = lift (select choose)
