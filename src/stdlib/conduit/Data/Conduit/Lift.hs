-- | Running a transformer inside one stage of a pipeline. An @L@ marks the lazy transformer.
module Data.Conduit.Lift
  ( exceptC, runExceptC, catchExceptC, maybeC, runMaybeC, readerC, runReaderC
  , stateC, runStateC, evalStateC, execStateC, stateLC, runStateLC, evalStateLC, execStateLC
  , writerC, runWriterC, execWriterC, writerLC, runWriterLC, execWriterLC
  ) where

import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Trans.Except (ExceptT (..), catchE, except, runExceptT)
import Control.Monad.Trans.Maybe (MaybeT (..), maybeToExceptT)
import Control.Monad.Trans.Reader (ReaderT (..), ask)
import qualified Control.Monad.Trans.State.Lazy as Lazy (StateT (..), get, state)
import qualified Control.Monad.Trans.State.Strict as Strict (StateT (..), get, state)
import qualified Control.Monad.Trans.Writer.Lazy as Lazy (WriterT (..), writer)
import qualified Control.Monad.Trans.Writer.Strict as Strict (WriterT (..), writer)
import Thunkbook.Conduit.Core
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
