-- | Running a transformer inside one stage of a pipeline. An @L@ marks the lazy transformer.
module Data.Conduit.Lift
  ( exceptC, runExceptC, catchExceptC, maybeC, runMaybeC, readerC, runReaderC
  , stateC, runStateC, evalStateC, execStateC, stateLC, runStateLC, evalStateLC, execStateLC
  , writerC, runWriterC, execWriterC, writerLC, runWriterLC, execWriterLC
  , rwsC, runRWSC, evalRWSC, execRWSC, rwsLC, runRWSLC, evalRWSLC, execRWSLC
  , runCatchC, catchCatchC
  ) where

import Control.Monad.Catch.Pure (CatchT (..), SomeException, catch)
import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Trans.Except (ExceptT (..), catchE, except, runExceptT)
import Control.Monad.Trans.Maybe (MaybeT (..), maybeToExceptT)
import qualified Control.Monad.Trans.RWS.Lazy as Lazy (RWST (..))
import qualified Control.Monad.Trans.RWS.Strict as Strict (RWST (..))
import Control.Monad.Trans.Reader (ReaderT (..), ask)
import qualified Control.Monad.Trans.State.Lazy as Lazy (StateT (..), get, state)
import qualified Control.Monad.Trans.State.Strict as Strict (StateT (..), get, state)
import qualified Control.Monad.Trans.Writer.Lazy as Lazy (WriterT (..), writer)
import qualified Control.Monad.Trans.Writer.Strict as Strict (WriterT (..), writer)
import Data.Conduit.Internal.Conduit
import Thunkbook.Conduit.Pipe

-- | Adds a layer underneath a conduit, and ends with an action of that layer.
andThen :: (Monad m, MonadTrans t, Monad (t m)) => ConduitT i o m x -> (x -> t m r) -> ConduitT i o (t m) r
conduit `andThen` finish = transPipe lift conduit >>= lift . finish

exceptC :: Monad m => ConduitT i o m (Either e a) -> ConduitT i o (ExceptT e m) a
exceptC = (`andThen` except)

runExceptC :: Monad m => ConduitT i o (ExceptT e m) r -> ConduitT i o m (Either e r)
runExceptC conduit = ConduitT $ \after ->
  let onEffect = PipeM . fmap (either (after . Left) id) . runExceptT
   in foldPipe HaveOutput NeedInput (after . Right) onEffect Leftover (toSteps conduit)

catchExceptC
  :: Monad m
  => ConduitT i o (ExceptT e m) r -> (e -> ConduitT i o (ExceptT e m) r) -> ConduitT i o (ExceptT e m) r
catchExceptC = recoverWith catchE

maybeC :: Monad m => ConduitT i o m (Maybe a) -> ConduitT i o (MaybeT m) a
maybeC = (`andThen` (MaybeT . pure))

runMaybeC :: Monad m => ConduitT i o (MaybeT m) r -> ConduitT i o m (Maybe r)
runMaybeC = fmap (either (const Nothing) Just) . runExceptC . transPipe (maybeToExceptT ())

readerC :: Monad m => (r -> ConduitT i o m a) -> ConduitT i o (ReaderT r m) a
readerC body = lift ask >>= transPipe lift . body

runReaderC :: Monad m => r -> ConduitT i o (ReaderT r m) res -> ConduitT i o m res
runReaderC setting = transPipe (`runReaderT` setting)

stateC :: Monad m => (s -> ConduitT i o m (a, s)) -> ConduitT i o (Strict.StateT s m) a
stateC body = lift Strict.get >>= \before -> body before `andThen` (Strict.state . const)

runStateC :: Monad m => s -> ConduitT i o (Strict.StateT s m) r -> ConduitT i o m (r, s)
runStateC = threading (flip Strict.runStateT)

evalStateC :: Monad m => s -> ConduitT i o (Strict.StateT s m) r -> ConduitT i o m r
evalStateC start = fmap fst . runStateC start

execStateC :: Monad m => s -> ConduitT i o (Strict.StateT s m) r -> ConduitT i o m s
execStateC start = fmap snd . runStateC start

stateLC :: Monad m => (s -> ConduitT i o m (a, s)) -> ConduitT i o (Lazy.StateT s m) a
stateLC body = lift Lazy.get >>= \before -> body before `andThen` (Lazy.state . const)

runStateLC :: Monad m => s -> ConduitT i o (Lazy.StateT s m) r -> ConduitT i o m (r, s)
runStateLC = threading (flip Lazy.runStateT)

evalStateLC :: Monad m => s -> ConduitT i o (Lazy.StateT s m) r -> ConduitT i o m r
evalStateLC start = fmap fst . runStateLC start

execStateLC :: Monad m => s -> ConduitT i o (Lazy.StateT s m) r -> ConduitT i o m s
execStateLC start = fmap snd . runStateLC start

writerC :: (Monad m, Monoid w) => ConduitT i o m (b, w) -> ConduitT i o (Strict.WriterT w m) b
writerC = (`andThen` Strict.writer)

runWriterC :: (Monad m, Monoid w) => ConduitT i o (Strict.WriterT w m) r -> ConduitT i o m (r, w)
runWriterC = threading (\written -> fmap (fmap (written <>)) . Strict.runWriterT) mempty

execWriterC :: (Monad m, Monoid w) => ConduitT i o (Strict.WriterT w m) r -> ConduitT i o m w
execWriterC = fmap snd . runWriterC

writerLC :: (Monad m, Monoid w) => ConduitT i o m (b, w) -> ConduitT i o (Lazy.WriterT w m) b
writerLC = (`andThen` Lazy.writer)

runWriterLC :: (Monad m, Monoid w) => ConduitT i o (Lazy.WriterT w m) r -> ConduitT i o m (r, w)
runWriterLC = threading (\written -> fmap (fmap (written <>)) . Lazy.runWriterT) mempty

execWriterLC :: (Monad m, Monoid w) => ConduitT i o (Lazy.WriterT w m) r -> ConduitT i o m w
execWriterLC = fmap snd . runWriterLC

-- | As 'threading', for effects that also write to a log.
threadingLog
  :: (Monad n, Monoid w)
  => (forall x. m x -> s -> n (x, s, w)) -> s -> ConduitT i o m r -> ConduitT i o n (r, s, w)
threadingLog run start = fmap flatten . threading (\(now, written) effect -> logged written <$> run effect now) (start, mempty)
  where
    logged written (x, after, more) = (x, (after, written <> more))
    flatten (result, (final, written)) = (result, final, written)

rwsC :: (Monad m, Monoid w) => (r -> s -> ConduitT i o m (a, s, w)) -> ConduitT i o (Strict.RWST r w s m) a
rwsC body = do
  (setting, before) <- lift (Strict.RWST (\r s -> pure ((r, s), s, mempty)))
  body setting before `andThen` \outcome -> Strict.RWST (\_ _ -> pure outcome)

runRWSC :: (Monad m, Monoid w) => r -> s -> ConduitT i o (Strict.RWST r w s m) res -> ConduitT i o m (res, s, w)
runRWSC setting = threadingLog (`Strict.runRWST` setting)

evalRWSC :: (Monad m, Monoid w) => r -> s -> ConduitT i o (Strict.RWST r w s m) res -> ConduitT i o m (res, w)
evalRWSC setting start = fmap (\(result, _, written) -> (result, written)) . runRWSC setting start

execRWSC :: (Monad m, Monoid w) => r -> s -> ConduitT i o (Strict.RWST r w s m) res -> ConduitT i o m (s, w)
execRWSC setting start = fmap (\(_, final, written) -> (final, written)) . runRWSC setting start

rwsLC :: (Monad m, Monoid w) => (r -> s -> ConduitT i o m (a, s, w)) -> ConduitT i o (Lazy.RWST r w s m) a
rwsLC body = do
  (setting, before) <- lift (Lazy.RWST (\r s -> pure ((r, s), s, mempty)))
  body setting before `andThen` \outcome -> Lazy.RWST (\_ _ -> pure outcome)

runRWSLC :: (Monad m, Monoid w) => r -> s -> ConduitT i o (Lazy.RWST r w s m) res -> ConduitT i o m (res, s, w)
runRWSLC setting = threadingLog (`Lazy.runRWST` setting)

evalRWSLC :: (Monad m, Monoid w) => r -> s -> ConduitT i o (Lazy.RWST r w s m) res -> ConduitT i o m (res, w)
evalRWSLC setting start = fmap (\(result, _, written) -> (result, written)) . runRWSLC setting start

execRWSLC :: (Monad m, Monoid w) => r -> s -> ConduitT i o (Lazy.RWST r w s m) res -> ConduitT i o m (s, w)
execRWSLC setting start = fmap (\(_, final, written) -> (final, written)) . runRWSLC setting start

runCatchC :: Monad m => ConduitT i o (CatchT m) r -> ConduitT i o m (Either SomeException r)
runCatchC = runExceptC . transPipe (ExceptT . runCatchT)

catchCatchC
  :: Monad m
  => ConduitT i o (CatchT m) r -> (SomeException -> ConduitT i o (CatchT m) r) -> ConduitT i o (CatchT m) r
catchCatchC = recoverWith catch
