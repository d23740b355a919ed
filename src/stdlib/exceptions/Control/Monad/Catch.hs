-- | Throwing and catching exceptions in monads other than 'IO'.
module Control.Monad.Catch
  ( MonadThrow (..), MonadCatch (..)
  , catchAll, catchIOError, catchJust, catchIf, Handler (..), catches
  , handle, handleAll, handleIOError, handleJust, handleIf, try, tryJust, onException
  , Exception (..), SomeException (..)
  ) where

import Control.Exception (Exception (..), SomeException (..))
import qualified Control.Exception as IO
import Control.Monad (guard)
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import Control.Monad.Trans.Maybe (MaybeT (..))
import Control.Monad.Trans.Reader (ReaderT (..))
import qualified Control.Monad.Trans.State.Lazy as Lazy (StateT (..))
import qualified Control.Monad.Trans.State.Strict as Strict (StateT (..))
import qualified Control.Monad.Trans.Writer.Lazy as Lazy (WriterT (..))
import qualified Control.Monad.Trans.Writer.Strict as Strict (WriterT (..))
import Data.Foldable (asum, toList)
import GHC.Stack (HasCallStack)

class Monad m => MonadThrow m where
  throwM :: (HasCallStack, Exception e) => e -> m a

instance MonadThrow IO where
  throwM = IO.throwIO

instance MonadThrow [] where
  throwM _ = []

instance MonadThrow Maybe where
  throwM _ = Nothing

instance e ~ SomeException => MonadThrow (Either e) where
  throwM = Left . toException

instance MonadThrow m => MonadThrow (ExceptT e m) where
  throwM = lift . throwM

instance MonadThrow m => MonadThrow (MaybeT m) where
  throwM = lift . throwM

instance MonadThrow m => MonadThrow (ReaderT r m) where
  throwM = lift . throwM

instance MonadThrow m => MonadThrow (Lazy.StateT s m) where
  throwM = lift . throwM

instance MonadThrow m => MonadThrow (Strict.StateT s m) where
  throwM = lift . throwM

instance (MonadThrow m, Monoid w) => MonadThrow (Lazy.WriterT w m) where
  throwM = lift . throwM

instance (MonadThrow m, Monoid w) => MonadThrow (Strict.WriterT w m) where
  throwM = lift . throwM

class MonadThrow m => MonadCatch m where
  catch :: (HasCallStack, Exception e) => m a -> (e -> m a) -> m a

instance MonadCatch IO where
  catch = IO.catch

instance e ~ SomeException => MonadCatch (Either e) where
  catch (Left thrown) handler | Just wanted <- fromException thrown = handler wanted
  catch outcome _ = outcome

-- | Catches in the monad underneath, given the way down to it.
catchBelow :: (MonadCatch m, Exception e) => (action -> m a) -> action -> (e -> action) -> m a
catchBelow run action handler = catch (run action) (run . handler)

instance MonadCatch m => MonadCatch (ExceptT e m) where
  catch action = ExceptT . catchBelow runExceptT action

instance MonadCatch m => MonadCatch (MaybeT m) where
  catch action = MaybeT . catchBelow runMaybeT action

instance MonadCatch m => MonadCatch (ReaderT r m) where
  catch action handler = ReaderT (\setting -> catchBelow (`runReaderT` setting) action handler)

instance MonadCatch m => MonadCatch (Lazy.StateT s m) where
  catch action handler = Lazy.StateT (\before -> catchBelow (`Lazy.runStateT` before) action handler)

instance MonadCatch m => MonadCatch (Strict.StateT s m) where
  catch action handler = Strict.StateT (\before -> catchBelow (`Strict.runStateT` before) action handler)

instance (MonadCatch m, Monoid w) => MonadCatch (Lazy.WriterT w m) where
  catch action = Lazy.WriterT . catchBelow Lazy.runWriterT action

instance (MonadCatch m, Monoid w) => MonadCatch (Strict.WriterT w m) where
  catch action = Strict.WriterT . catchBelow Strict.runWriterT action

catchAll :: (HasCallStack, MonadCatch m) => m a -> (SomeException -> m a) -> m a
catchAll = catch

catchIOError :: (HasCallStack, MonadCatch m) => m a -> (IOError -> m a) -> m a
catchIOError = catch

catchJust :: (HasCallStack, MonadCatch m, Exception e) => (e -> Maybe b) -> m a -> (b -> m a) -> m a
catchJust select action handler = catch action (\thrown -> maybe (throwM thrown) handler (select thrown))

catchIf :: (HasCallStack, MonadCatch m, Exception e) => (e -> Bool) -> m a -> (e -> m a) -> m a
catchIf wanted = catchJust (\thrown -> thrown <$ guard (wanted thrown))

data Handler m a = forall e. Exception e => Handler (e -> m a)

catches :: (HasCallStack, Foldable f, MonadCatch m) => m a -> f (Handler m a) -> m a
catches action handlers = catchJust firstFitting action id
  where
    firstFitting thrown = asum [handler <$> fromException thrown | Handler handler <- toList handlers]

handle :: (HasCallStack, MonadCatch m, Exception e) => (e -> m a) -> m a -> m a
handle = flip catch

handleAll :: (HasCallStack, MonadCatch m) => (SomeException -> m a) -> m a -> m a
handleAll = handle

handleIOError :: (HasCallStack, MonadCatch m) => (IOError -> m a) -> m a -> m a
handleIOError = handle

handleJust :: (HasCallStack, MonadCatch m, Exception e) => (e -> Maybe b) -> (b -> m a) -> m a -> m a
handleJust select = flip (catchJust select)

handleIf :: (HasCallStack, MonadCatch m, Exception e) => (e -> Bool) -> (e -> m a) -> m a -> m a
handleIf wanted = flip (catchIf wanted)

try :: (HasCallStack, MonadCatch m, Exception e) => m a -> m (Either e a)
try = tryJust Just

tryJust :: (HasCallStack, MonadCatch m, Exception e) => (e -> Maybe b) -> m a -> m (Either b a)
tryJust select action = catchJust select (Right <$> action) (pure . Left)

onException :: (HasCallStack, MonadCatch m) => m a -> m b -> m a
onException action cleanUp = catchAll action (\thrown -> cleanUp >> throwM thrown)
