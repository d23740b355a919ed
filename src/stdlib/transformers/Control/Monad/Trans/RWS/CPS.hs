-- | A reader, writer and state monad that threads its output like the state and evaluates it at
-- each step, so it runs in constant space.
module Control.Monad.Trans.RWS.CPS
  ( RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, RWST, rwsT, runRWST, evalRWST, execRWST
  , mapRWST, withRWST, reader, ask, local, asks, writer, tell, listen, listens, pass, censor
  , state, get, put, modify, gets, liftCallCC, liftCallCC', liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype RWST r w s m a = RWST {unRWST :: r -> s -> w -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

-- | Adds a step's output to all that came before it.
after :: Monoid w => w -> (a, s, w) -> (a, s, w)
after earlier (a, s, later) = let !total = earlier `mappend` later in (a, s, total)

rws :: Monoid w => (r -> s -> (a, s, w)) -> RWS r w s a
rws step = rwsT (\r s -> Identity (step r s))

runRWS :: Monoid w => RWS r w s a -> r -> s -> (a, s, w)
runRWS action r s = runIdentity (runRWST action r s)

evalRWS :: Monoid w => RWS r w s a -> r -> s -> (a, w)
evalRWS action r s = runIdentity (evalRWST action r s)

execRWS :: Monoid w => RWS r w s a -> r -> s -> (s, w)
execRWS action r s = runIdentity (execRWST action r s)

mapRWS :: (Monoid w, Monoid w') => ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS change = mapRWST (fmap change)

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

rwsT :: (Functor m, Monoid w) => (r -> s -> m (a, s, w)) -> RWST r w s m a
rwsT step = RWST (\r s w -> fmap (after w) (step r s))

runRWST :: Monoid w => RWST r w s m a -> r -> s -> m (a, s, w)
runRWST action r s = unRWST action r s mempty

evalRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action r s = runRWST action r s >>= \(a, _, w) -> return (a, w)

execRWST :: (Monad m, Monoid w) => RWST r w s m a -> r -> s -> m (s, w)
execRWST action r s = runRWST action r s >>= \(_, final, w) -> return (final, w)

mapRWST ::
  (Monad n, Monoid w, Monoid w') =>
  (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST change action = RWST (\r s w -> after w <$!> change (runRWST action r s))

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST change action = RWST (\r s -> uncurry (unRWST action) (change r s))

reader :: Monad m => (r -> a) -> RWST r w s m a
reader = asks

ask :: Monad m => RWST r w s m r
ask = asks id

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local change action = RWST (\r s w -> unRWST action (change r) s w)

asks :: Monad m => (r -> a) -> RWST r w s m a
asks view = RWST (\r s w -> return (view r, s, w))

writer :: (Monoid w, Monad m) => (a, w) -> RWST r w s m a
writer (a, later) = RWST (\_ s w -> return $! after w (a, s, later))

tell :: (Monoid w, Monad m) => w -> RWST r w s m ()
tell w = writer ((), w)

listen :: (Monoid w, Monad m) => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: (Monoid w, Monad m) => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens view = mapRWST (fmap (\(a, s, w) -> ((a, view w), s, w)))

pass :: (Monoid w, Monoid w', Monad m) => RWST r w s m (a, w -> w') -> RWST r w' s m a
pass = mapRWST (fmap (\((a, change), s, w) -> (a, s, change w)))

censor :: (Monoid w, Monad m) => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor change = mapRWST (fmap (\(a, s, w) -> (a, s, change w)))

state :: Monad m => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ s w -> case step s of (a, next) -> return (a, next, w))

get :: Monad m => RWST r w s m s
get = gets id

put :: Monad m => s -> RWST r w s m ()
put s = RWST (\_ _ w -> return ((), s, w))

modify :: Monad m => (s -> s) -> RWST r w s m ()
modify change = RWST (\_ s w -> return ((), change s, w))

gets :: Monad m => (s -> a) -> RWST r w s m a
gets view = RWST (\_ s w -> return (view s, s, w))

instance Functor m => Functor (RWST r w s m) where
  fmap f action = RWST $ \r s w ->
    fmap (\(a, next, total) -> (f a, next, total)) (unRWST action r s w)

instance (Functor m, Monad m) => Applicative (RWST r w s m) where
  pure a = RWST (\_ s w -> return (a, s, w))
  (<*>) = ap
  first *> second = first >>= \_ -> second

instance Monad m => Monad (RWST r w s m) where
  action >>= continue = RWST $ \r s w ->
    unRWST action r s w >>= \(a, next, total) -> unRWST (continue a) r next total

instance MonadFail m => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ _ -> fail message)

instance (Functor m, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ _ -> mzero)
  first <|> second = RWST (\r s w -> unRWST first r s w `mplus` unRWST second r s w)

instance (Functor m, MonadPlus m) => MonadPlus (RWST r w s m)

instance MonadFix m => MonadFix (RWST r w s m) where
  mfix body = RWST (\r s w -> mfix (\ ~(a, _, _) -> unRWST (body a) r s w))

instance MonadTrans (RWST r w s) where
  lift action = RWST (\_ s w -> action >>= \a -> return (a, s, w))

instance MonadIO m => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

-- | An escape goes back to the state at the time of the capture.
liftCallCC :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST $ \r s w ->
  callCC (\escape -> unRWST (body (\a -> RWST (\_ _ _ -> escape (a, s, w)))) r s w)

-- | An escape keeps the state at the time of the escape.
liftCallCC' :: CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC' callCC body = RWST $ \r s w ->
  callCC (\escape -> unRWST (body (\a -> RWST (\_ now _ -> escape (a, now, w)))) r s w)

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch action handler = RWST $ \r s w ->
  catch (unRWST action r s w) (\e -> unRWST (handler e) r s w)
