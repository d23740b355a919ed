-- | Strict state monads. Sequencing evaluates the previous step's pair, though not what is in it.
module Control.Monad.Trans.State.Strict
  ( State, state, runState, evalState, execState, mapState, withState, StateT (..), evalStateT
  , execStateT, mapStateT, withStateT, get, put, modify, modify', modifyM, gets, liftCallCC
  , liftCallCC', liftCatch, liftListen, liftPass
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype StateT s m a = StateT {runStateT :: s -> m (a, s)}

type State s = StateT s Identity

state :: Monad m => (s -> (a, s)) -> StateT s m a
state step = StateT (\s -> return (step s))

runState :: State s a -> s -> (a, s)
runState action s = runIdentity (runStateT action s)

evalState :: State s a -> s -> a
evalState action s = fst (runState action s)

execState :: State s a -> s -> s
execState action s = snd (runState action s)

mapState :: ((a, s) -> (b, s)) -> State s a -> State s b
mapState change = mapStateT (fmap change)

withState :: (s -> s) -> State s a -> State s a
withState = withStateT

evalStateT :: Monad m => StateT s m a -> s -> m a
evalStateT action s = runStateT action s >>= \(a, _) -> return a

execStateT :: Monad m => StateT s m a -> s -> m s
execStateT action s = runStateT action s >>= \(_, final) -> return final

mapStateT :: (m (a, s) -> n (b, s)) -> StateT s m a -> StateT s n b
mapStateT change action = StateT (\s -> change (runStateT action s))

withStateT :: (s -> s) -> StateT s m a -> StateT s m a
withStateT change action = StateT (\s -> runStateT action (change s))

get :: Monad m => StateT s m s
get = StateT (\s -> return (s, s))

put :: Monad m => s -> StateT s m ()
put s = StateT (\_ -> return ((), s))

modify :: Monad m => (s -> s) -> StateT s m ()
modify change = StateT (\s -> return ((), change s))

modify' :: Monad m => (s -> s) -> StateT s m ()
modify' change = get >>= \s -> put $! change s

modifyM :: Monad m => (s -> m s) -> StateT s m ()
modifyM change = StateT (\s -> change s >>= \next -> return ((), next))

gets :: Monad m => (s -> a) -> StateT s m a
gets view = StateT (\s -> return (view s, s))

instance Functor m => Functor (StateT s m) where
  fmap f action = StateT (\s -> fmap (\(a, next) -> (f a, next)) (runStateT action s))

instance (Functor m, Monad m) => Applicative (StateT s m) where
  pure a = StateT (\s -> return (a, s))
  (<*>) = liftA2 id
  liftA2 f first second = StateT $ \s -> do
    (a, middle) <- runStateT first s
    (b, final) <- runStateT second middle
    return (f a b, final)
  first *> second = first >>= \_ -> second

instance Monad m => Monad (StateT s m) where
  action >>= continue = StateT $ \s ->
    runStateT action s >>= \(a, next) -> runStateT (continue a) next

instance MonadFail m => MonadFail (StateT s m) where
  fail message = StateT (\_ -> fail message)

instance (Functor m, MonadPlus m) => Alternative (StateT s m) where
  empty = StateT (\_ -> mzero)
  first <|> second = StateT (\s -> runStateT first s `mplus` runStateT second s)

instance MonadPlus m => MonadPlus (StateT s m)

instance MonadFix m => MonadFix (StateT s m) where
  mfix body = StateT (\s -> mfix (\result -> runStateT (body (fst result)) s))

instance MonadTrans (StateT s) where
  lift action = StateT (\s -> action >>= \a -> return (a, s))

instance MonadIO m => MonadIO (StateT s m) where
  liftIO action = lift (liftIO action)

-- | An escape goes back to the state at the time of the capture.
liftCallCC :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC callCC body = StateT $ \s ->
  callCC (\escape -> runStateT (body (\a -> StateT (\_ -> escape (a, s)))) s)

-- | An escape keeps the state at the time of the escape.
liftCallCC' :: CallCC m (a, s) (b, s) -> CallCC (StateT s m) a b
liftCallCC' callCC body = StateT $ \s ->
  callCC (\escape -> runStateT (body (\a -> StateT (\now -> escape (a, now)))) s)

liftCatch :: Catch e m (a, s) -> Catch e (StateT s m) a
liftCatch catch action handler = StateT $ \s ->
  catch (runStateT action s) (\e -> runStateT (handler e) s)

liftListen :: Monad m => Listen w m (a, s) -> Listen w (StateT s m) a
liftListen listen action = StateT $ \s ->
  listen (runStateT action s) >>= \((a, next), w) -> return ((a, w), next)

liftPass :: Monad m => Pass w m (a, s) -> Pass w (StateT s m) a
liftPass pass action = StateT $ \s ->
  pass (runStateT action s >>= \((a, change), next) -> return ((a, next), change))
