{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The class of monads that add to a total and can look at it.
module Control.Monad.Accum (MonadAccum (..), LiftingAccum (..), looks) where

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

class (Monoid w, Monad m) => MonadAccum w m | m -> w where
  look :: m w
  look = accum (\w -> (w, mempty))

  add :: w -> m ()
  add w = accum (\_ -> ((), w))

  accum :: (w -> (a, w)) -> m a
  accum step = look >>= \w -> let (a, added) = step w in a <$ add added

  {-# MINIMAL accum | look, add #-}

looks :: MonadAccum w m => (w -> a) -> m a
looks view = fmap view look

-- | For deriving a transformer's instance with @via@.
newtype LiftingAccum t m a = LiftingAccum (t m a)
  deriving (Functor, Applicative, Monad)

instance (MonadTrans t, Monad (t m), MonadAccum w m) => MonadAccum w (LiftingAccum t m) where
  accum step = LiftingAccum (lift (accum step))

instance Monoid w => MonadAccum w (Accum.AccumT w Identity) where
  accum = Accum.accum

instance MonadAccum w m => MonadAccum w (Cont.ContT r m) where
  accum step = lift (accum step)

instance MonadAccum w m => MonadAccum w (Except.ExceptT e m) where
  accum step = lift (accum step)

instance MonadAccum w m => MonadAccum w (Identity.IdentityT m) where
  accum step = lift (accum step)

instance MonadAccum w m => MonadAccum w (Maybe.MaybeT m) where
  accum step = lift (accum step)

instance MonadAccum w m => MonadAccum w (Reader.ReaderT r m) where
  accum step = lift (accum step)

instance MonadAccum w m => MonadAccum w (Select.SelectT r m) where
  accum step = lift (accum step)

instance MonadAccum w m => MonadAccum w (LazyState.StateT s m) where
  accum step = lift (accum step)

instance MonadAccum w m => MonadAccum w (StrictState.StateT s m) where
  accum step = lift (accum step)

instance (Monoid w, MonadAccum w' m) => MonadAccum w' (LazyWriter.WriterT w m) where
  accum step = lift (accum step)

instance (Monoid w, MonadAccum w' m) => MonadAccum w' (StrictWriter.WriterT w m) where
  accum step = lift (accum step)

instance (Monoid w, MonadAccum w' m) => MonadAccum w' (CPSWriter.WriterT w m) where
  accum step = lift (accum step)

instance (Monoid w, MonadAccum w' m) => MonadAccum w' (LazyRWS.RWST r w s m) where
  accum step = lift (accum step)

instance (Monoid w, MonadAccum w' m) => MonadAccum w' (StrictRWS.RWST r w s m) where
  accum step = lift (accum step)

instance (Monoid w, MonadAccum w' m) => MonadAccum w' (CPSRWS.RWST r w s m) where
  accum step = lift (accum step)
