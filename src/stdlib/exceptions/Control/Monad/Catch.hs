-- | Throwing and catching exceptions in monads other than 'IO'.
module Control.Monad.Catch
  ( MonadThrow (..), MonadCatch (..), MonadMask (..), ExitCase (..)
  , catchAll, catchIOError, catchJust, catchIf, Handler (..), catches
  , handle, handleAll, handleIOError, handleJust, handleIf, try, tryJust, onException
  , mask_, uninterruptibleMask_, onError, bracket, bracket_, finally, bracketOnError
  , Exception (..), SomeException (..)
  ) where

import Control.Exception (Exception (..), SomeException (..))
import qualified Control.Exception as IO
import Control.Monad (guard, void)
import Control.Monad.STM (STM, catchSTM, throwSTM)
import Control.Monad.Trans.Class (lift)
import Control.Monad.Trans.Cont (ContT)
import Control.Monad.Trans.Except (ExceptT (..), except, mapExceptT, runExceptT)
import Control.Monad.Trans.Identity (IdentityT (..))
import Control.Monad.Trans.Maybe (MaybeT (..), exceptToMaybeT, mapMaybeT, maybeToExceptT)
import qualified Control.Monad.Trans.RWS.Lazy as Lazy (RWST, liftCatch)
import qualified Control.Monad.Trans.RWS.Strict as Strict (RWST, liftCatch)
import Control.Monad.Trans.Reader (ReaderT (..), mapReaderT)
import qualified Control.Monad.Trans.State.Lazy as Lazy (StateT (..), mapStateT)
import qualified Control.Monad.Trans.State.Strict as Strict (StateT (..), mapStateT)
import qualified Control.Monad.Trans.Writer.Lazy as Lazy (WriterT (..), mapWriterT)
import qualified Control.Monad.Trans.Writer.Strict as Strict (WriterT (..), mapWriterT)
import Data.Foldable (asum, toList)
import GHC.Stack (HasCallStack)

class Monad m => MonadThrow m where
  throwM :: (HasCallStack, Exception e) => e -> m a

instance MonadThrow IO where
  throwM = IO.throwIO

instance MonadThrow STM where
  throwM = throwSTM

instance MonadThrow m => MonadThrow (ContT r m) where
  throwM = lift . throwM

instance MonadThrow m => MonadThrow (IdentityT m) where
  throwM = lift . throwM

instance (MonadThrow m, Monoid w) => MonadThrow (Lazy.RWST r w s m) where
  throwM = lift . throwM

instance (MonadThrow m, Monoid w) => MonadThrow (Strict.RWST r w s m) where
  throwM = lift . throwM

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

instance MonadCatch STM where
  catch = catchSTM

instance MonadCatch m => MonadCatch (IdentityT m) where
  catch action handler = IdentityT (catch (runIdentityT action) (runIdentityT . handler))

instance (MonadCatch m, Monoid w) => MonadCatch (Lazy.RWST r w s m) where
  catch = Lazy.liftCatch catch

instance (MonadCatch m, Monoid w) => MonadCatch (Strict.RWST r w s m) where
  catch = Strict.liftCatch catch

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

data ExitCase a = ExitCaseSuccess a | ExitCaseException SomeException | ExitCaseAbort
  deriving (Show)

class MonadCatch m => MonadMask m where
  mask :: HasCallStack => ((forall a. m a -> m a) -> m b) -> m b
  uninterruptibleMask :: HasCallStack => ((forall a. m a -> m a) -> m b) -> m b
  generalBracket :: HasCallStack => m a -> (a -> ExitCase b -> m c) -> (a -> m b) -> m (b, c)

instance MonadMask IO where
  mask body = IO.mask body
  uninterruptibleMask body = IO.uninterruptibleMask body
  generalBracket acquire free use = IO.mask (\restore -> bracketByCatching acquire free (restore . use))

instance e ~ SomeException => MonadMask (Either e) where
  mask body = body id
  uninterruptibleMask body = body id
  generalBracket = bracketByCatching

-- | For monads that can be left only by an exception.
bracketByCatching :: MonadCatch m => m a -> (a -> ExitCase b -> m c) -> (a -> m b) -> m (b, c)
bracketByCatching acquire free use = do
  resource <- acquire
  let failed thrown = free resource (ExitCaseException thrown) >> throwM thrown
      succeeded result = (result,) <$> free resource (ExitCaseSuccess result)
  try (use resource) >>= either failed succeeded

-- | Tells an outer layer how the layer underneath it ended.
exitWith :: (a -> ExitCase b) -> ExitCase a -> ExitCase b
exitWith succeeded (ExitCaseSuccess result) = succeeded result
exitWith _ (ExitCaseException thrown) = ExitCaseException thrown
exitWith _ ExitCaseAbort = ExitCaseAbort

instance MonadMask m => MonadMask (ReaderT r m) where
  mask body = ReaderT $ \setting ->
    mask (\restore -> runReaderT (body (mapReaderT restore)) setting)
  uninterruptibleMask body = ReaderT $ \setting ->
    uninterruptibleMask (\restore -> runReaderT (body (mapReaderT restore)) setting)
  generalBracket acquire free use = ReaderT $ \setting ->
    generalBracket
      (runReaderT acquire setting)
      (\resource exit -> runReaderT (free resource exit) setting)
      (\resource -> runReaderT (use resource) setting)

instance MonadMask m => MonadMask (ExceptT e m) where
  mask body = ExceptT (mask (\restore -> runExceptT (body (mapExceptT restore))))
  uninterruptibleMask body =
    ExceptT (uninterruptibleMask (\restore -> runExceptT (body (mapExceptT restore))))
  generalBracket acquire free use = ExceptT (combine <$> generalBracket (runExceptT acquire) after during)
    where
      during held = runExceptT (except held >>= use)
      after held exit = runExceptT $ do
        resource <- except held
        free resource (exitWith (either (const ExitCaseAbort) ExitCaseSuccess) exit)
      -- When both fail, the clean-up's failure is the one that counts.
      combine (used, freed) = flip (,) <$> freed <*> used

instance MonadMask m => MonadMask (MaybeT m) where
  mask body = MaybeT (mask (\restore -> runMaybeT (body (mapMaybeT restore))))
  uninterruptibleMask body =
    MaybeT (uninterruptibleMask (\restore -> runMaybeT (body (mapMaybeT restore))))
  generalBracket acquire free use =
    exceptToMaybeT (generalBracket (viaExcept acquire) (\held -> viaExcept . free held) (viaExcept . use))

viaExcept :: Functor m => MaybeT m a -> ExceptT () m a
viaExcept = maybeToExceptT ()

-- | The clean-up sees the state that a successful use left, and otherwise the one before it.
bracketWithState
  :: MonadMask m
  => (s -> m (a, s)) -> (a -> ExitCase b -> s -> m (c, s)) -> (a -> s -> m (b, s)) -> s -> m ((b, c), s)
bracketWithState acquire free use start = combine <$> generalBracket (acquire start) after (uncurry use)
  where
    after (resource, _) (ExitCaseSuccess (result, used)) = free resource (ExitCaseSuccess result) used
    after (resource, acquired) exit = free resource (exitWith (ExitCaseSuccess . fst) exit) acquired
    combine ((result, _), (freed, final)) = ((result, freed), final)

-- | Runs a writer's action with the log so far as its state.
appending :: (Functor m, Monoid w) => m (a, w) -> w -> m (a, w)
appending action before = fmap (fmap (before <>)) action

instance MonadMask m => MonadMask (Lazy.StateT s m) where
  mask body = Lazy.StateT $ \before ->
    mask (\restore -> Lazy.runStateT (body (Lazy.mapStateT restore)) before)
  uninterruptibleMask body = Lazy.StateT $ \before ->
    uninterruptibleMask (\restore -> Lazy.runStateT (body (Lazy.mapStateT restore)) before)
  generalBracket acquire free use = Lazy.StateT $
    bracketWithState (Lazy.runStateT acquire) (\held -> Lazy.runStateT . free held) (Lazy.runStateT . use)

instance (MonadMask m, Monoid w) => MonadMask (Lazy.WriterT w m) where
  mask body = Lazy.WriterT (mask (\restore -> Lazy.runWriterT (body (Lazy.mapWriterT restore))))
  uninterruptibleMask body =
    Lazy.WriterT (uninterruptibleMask (\restore -> Lazy.runWriterT (body (Lazy.mapWriterT restore))))
  generalBracket acquire free use =
    Lazy.WriterT (bracketWithState (logged acquire) (\held -> logged . free held) (logged . use) mempty)
    where
      logged :: Lazy.WriterT w m x -> w -> m (x, w)
      logged = appending . Lazy.runWriterT

instance MonadMask m => MonadMask (Strict.StateT s m) where
  mask body = Strict.StateT $ \before ->
    mask (\restore -> Strict.runStateT (body (Strict.mapStateT restore)) before)
  uninterruptibleMask body = Strict.StateT $ \before ->
    uninterruptibleMask (\restore -> Strict.runStateT (body (Strict.mapStateT restore)) before)
  generalBracket acquire free use = Strict.StateT $
    bracketWithState (Strict.runStateT acquire) (\held -> Strict.runStateT . free held) (Strict.runStateT . use)

instance (MonadMask m, Monoid w) => MonadMask (Strict.WriterT w m) where
  mask body = Strict.WriterT (mask (\restore -> Strict.runWriterT (body (Strict.mapWriterT restore))))
  uninterruptibleMask body =
    Strict.WriterT (uninterruptibleMask (\restore -> Strict.runWriterT (body (Strict.mapWriterT restore))))
  generalBracket acquire free use =
    Strict.WriterT (bracketWithState (logged acquire) (\held -> logged . free held) (logged . use) mempty)
    where
      logged :: Strict.WriterT w m x -> w -> m (x, w)
      logged = appending . Strict.runWriterT

mask_ :: (HasCallStack, MonadMask m) => m a -> m a
mask_ action = mask (\_ -> action)

uninterruptibleMask_ :: (HasCallStack, MonadMask m) => m a -> m a
uninterruptibleMask_ action = uninterruptibleMask (\_ -> action)

bracket :: (HasCallStack, MonadMask m) => m a -> (a -> m c) -> (a -> m b) -> m b
bracket acquire free use = fst <$> generalBracket acquire (const . free) use

bracket_ :: (HasCallStack, MonadMask m) => m a -> m c -> m b -> m b
bracket_ before after = bracket before (const after) . const

finally :: (HasCallStack, MonadMask m) => m a -> m b -> m a
finally = flip (bracket_ (pure ()))

bracketOnError :: (HasCallStack, MonadMask m) => m a -> (a -> m c) -> (a -> m b) -> m b
bracketOnError acquire free use = fst <$> generalBracket acquire after use
  where
    after _ (ExitCaseSuccess _) = pure ()
    after resource _ = void (free resource)

onError :: (HasCallStack, MonadMask m) => m a -> m b -> m a
onError action cleanUp = bracketOnError (pure ()) (const cleanUp) (const action)
