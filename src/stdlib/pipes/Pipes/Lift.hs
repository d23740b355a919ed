-- | Running a transformer inside one stage of a pipeline, unseen by the other stages.
module Pipes.Lift
  ( distribute
  , exceptP, runExceptP, catchError, liftCatchError
  , maybeP, runMaybeP
  , readerP, runReaderP
  , stateP, runStateP, evalStateP, execStateP
  , writerP, runWriterP, execWriterP
  , rwsP, runRWSP, evalRWSP, execRWSP
  ) where

import Control.Monad.Morph (MFunctor (..))
import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Trans.Except (ExceptT, catchE, except, runExceptT)
import Control.Monad.Trans.Maybe (MaybeT (..))
import qualified Control.Monad.Trans.RWS.Strict as RWS
import Control.Monad.Trans.Reader (ReaderT, ask, runReaderT)
import Control.Monad.Trans.State.Strict (StateT, evalStateT, execStateT, get, put, runStateT)
import Control.Monad.Trans.Writer.Strict (WriterT, execWriterT, runWriterT, writer)
import Pipes.Core (request, respond)
import Thunkbook.Pipes.Proxy

distribute
  :: (Monad m, MonadTrans t, MFunctor t, Monad (t m), Monad (t (Proxy a' a b' b m)))
  => Proxy a' a b' b (t m) r -> t (Proxy a' a b' b m) r
distribute (Request question resume) = lift (request question) >>= distribute . resume
distribute (Respond value resume) = lift (respond value) >>= distribute . resume
distribute (M effect) = hoist lift effect >>= distribute
distribute (Pure result) = pure result

-- | Adds a layer underneath a pipe, and ends with an action of that layer.
andThen
  :: (Monad m, MonadTrans t, Monad (t m))
  => Proxy a' a b' b m x -> (x -> t m r) -> Proxy a' a b' b (t m) r
proxy `andThen` finish = unsafeHoist lift proxy >>= lift . finish

exceptP :: Monad m => Proxy a' a b' b m (Either e r) -> Proxy a' a b' b (ExceptT e m) r
exceptP = (`andThen` except)

runExceptP :: Monad m => Proxy a' a b' b (ExceptT e m) r -> Proxy a' a b' b m (Either e r)
runExceptP = runExceptT . distribute

catchError
  :: Monad m
  => Proxy a' a b' b (ExceptT e m) r -> (e -> Proxy a' a b' b (ExceptT e m) r)
  -> Proxy a' a b' b (ExceptT e m) r
catchError = catchEffects catchE

liftCatchError
  :: Monad m
  => (m (Proxy a' a b' b m r) -> (e -> m (Proxy a' a b' b m r)) -> m (Proxy a' a b' b m r))
  -> Proxy a' a b' b m r -> (e -> Proxy a' a b' b m r) -> Proxy a' a b' b m r
liftCatchError = catchEffects

maybeP :: Monad m => Proxy a' a b' b m (Maybe r) -> Proxy a' a b' b (MaybeT m) r
maybeP = (`andThen` (MaybeT . pure))

runMaybeP :: Monad m => Proxy a' a b' b (MaybeT m) r -> Proxy a' a b' b m (Maybe r)
runMaybeP = runMaybeT . distribute

readerP :: Monad m => (i -> Proxy a' a b' b m r) -> Proxy a' a b' b (ReaderT i m) r
readerP body = lift ask >>= \setting -> body setting `andThen` pure

runReaderP :: Monad m => i -> Proxy a' a b' b (ReaderT i m) r -> Proxy a' a b' b m r
runReaderP setting = unsafeHoist (`runReaderT` setting)

stateP :: Monad m => (s -> Proxy a' a b' b m (r, s)) -> Proxy a' a b' b (StateT s m) r
stateP body = lift get >>= \before -> body before `andThen` \(result, after) -> result <$ put after

runStateP :: Monad m => s -> Proxy a' a b' b (StateT s m) r -> Proxy a' a b' b m (r, s)
runStateP start proxy = runStateT (distribute proxy) start

evalStateP :: Monad m => s -> Proxy a' a b' b (StateT s m) r -> Proxy a' a b' b m r
evalStateP start proxy = evalStateT (distribute proxy) start

execStateP :: Monad m => s -> Proxy a' a b' b (StateT s m) r -> Proxy a' a b' b m s
execStateP start proxy = execStateT (distribute proxy) start

writerP :: (Monad m, Monoid w) => Proxy a' a b' b m (r, w) -> Proxy a' a b' b (WriterT w m) r
writerP = (`andThen` writer)

runWriterP :: (Monad m, Monoid w) => Proxy a' a b' b (WriterT w m) r -> Proxy a' a b' b m (r, w)
runWriterP = runWriterT . distribute

execWriterP :: (Monad m, Monoid w) => Proxy a' a b' b (WriterT w m) r -> Proxy a' a b' b m w
execWriterP = execWriterT . distribute

rwsP
  :: (Monad m, Monoid w)
  => (i -> s -> Proxy a' a b' b m (r, s, w)) -> Proxy a' a b' b (RWS.RWST i w s m) r
rwsP body = do
  setting <- lift RWS.ask
  before <- lift RWS.get
  body setting before `andThen` \outcome -> RWS.RWST (\_ _ -> pure outcome)

runRWSP
  :: (Monad m, Monoid w)
  => r -> s -> Proxy a' a b' b (RWS.RWST r w s m) d -> Proxy a' a b' b m (d, s, w)
runRWSP setting start proxy = RWS.runRWST (distribute proxy) setting start

evalRWSP
  :: (Monad m, Monoid w)
  => r -> s -> Proxy a' a b' b (RWS.RWST r w s m) d -> Proxy a' a b' b m (d, w)
evalRWSP setting start proxy = RWS.evalRWST (distribute proxy) setting start

execRWSP
  :: (Monad m, Monoid w)
  => r -> s -> Proxy a' a b' b (RWS.RWST r w s m) d -> Proxy a' a b' b m (s, w)
execRWSP setting start proxy = RWS.execRWST (distribute proxy) setting start
