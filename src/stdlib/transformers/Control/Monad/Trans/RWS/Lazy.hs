-- | A lazy reader, writer and state monad in one layer. Sequencing does not wait for the previous
-- step's triple, so a result can be used while it is still being produced.
module Control.Monad.Trans.RWS.Lazy
  ( RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, RWST (..), evalRWST, execRWST, mapRWST
  , withRWST, reader, ask, local, asks, writer, tell, listen, listens, pass, censor, state, get
  , put, modify, gets, liftCallCC, liftCallCC', liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype RWST r w s m a = RWST {runRWST :: r -> s -> m (a, s, w)}

type RWS r w s = RWST r w s Identity

rws :: (r -> s -> (a, s, w)) -> RWS r w s a
rws step = RWST (\r s -> Identity (step r s))

runRWS :: RWS r w s a -> r -> s -> (a, s, w)
runRWS action r s = runIdentity (runRWST action r s)

evalRWS :: RWS r w s a -> r -> s -> (a, w)
evalRWS action r s = case runRWS action r s of (a, _, w) -> (a, w)

execRWS :: RWS r w s a -> r -> s -> (s, w)
execRWS action r s = case runRWS action r s of (_, final, w) -> (final, w)

mapRWS :: ((a, s, w) -> (b, s, w')) -> RWS r w s a -> RWS r w' s b
mapRWS change = mapRWST (fmap change)

withRWS :: (r' -> s -> (r, s)) -> RWS r w s a -> RWS r' w s a
withRWS = withRWST

evalRWST :: Monad m => RWST r w s m a -> r -> s -> m (a, w)
evalRWST action r s = runRWST action r s >>= \ ~(a, _, w) -> return (a, w)

execRWST :: Monad m => RWST r w s m a -> r -> s -> m (s, w)
execRWST action r s = runRWST action r s >>= \ ~(_, final, w) -> return (final, w)

mapRWST :: (m (a, s, w) -> n (b, s, w')) -> RWST r w s m a -> RWST r w' s n b
mapRWST change action = RWST (\r s -> change (runRWST action r s))

withRWST :: (r' -> s -> (r, s)) -> RWST r w s m a -> RWST r' w s m a
withRWST change action = RWST (\r s -> uncurry (runRWST action) (change r s))

reader :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
reader = asks

ask :: (Monoid w, Monad m) => RWST r w s m r
ask = RWST (\r s -> return (r, s, mempty))

local :: (r -> r) -> RWST r w s m a -> RWST r w s m a
local change action = RWST (\r s -> runRWST action (change r) s)

asks :: (Monoid w, Monad m) => (r -> a) -> RWST r w s m a
asks view = RWST (\r s -> return (view r, s, mempty))

writer :: Monad m => (a, w) -> RWST r w s m a
writer (a, w) = RWST (\_ s -> return (a, s, w))

tell :: Monad m => w -> RWST r w s m ()
tell w = RWST (\_ s -> return ((), s, w))

listen :: Monad m => RWST r w s m a -> RWST r w s m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> RWST r w s m a -> RWST r w s m (a, b)
listens view = mapRWST (>>= \ ~(a, s, w) -> return ((a, view w), s, w))

pass :: Monad m => RWST r w s m (a, w -> w) -> RWST r w s m a
pass = mapRWST (>>= \ ~((a, change), s, w) -> return (a, s, change w))

censor :: Monad m => (w -> w) -> RWST r w s m a -> RWST r w s m a
censor change = mapRWST (>>= \ ~(a, s, w) -> return (a, s, change w))

state :: (Monoid w, Monad m) => (s -> (a, s)) -> RWST r w s m a
state step = RWST (\_ s -> case step s of ~(a, next) -> return (a, next, mempty))

get :: (Monoid w, Monad m) => RWST r w s m s
get = RWST (\_ s -> return (s, s, mempty))

put :: (Monoid w, Monad m) => s -> RWST r w s m ()
put s = RWST (\_ _ -> return ((), s, mempty))

modify :: (Monoid w, Monad m) => (s -> s) -> RWST r w s m ()
modify change = RWST (\_ s -> return ((), change s, mempty))

gets :: (Monoid w, Monad m) => (s -> a) -> RWST r w s m a
gets view = RWST (\_ s -> return (view s, s, mempty))

instance Functor m => Functor (RWST r w s m) where
  fmap f = mapRWST (fmap (\ ~(a, s, w) -> (f a, s, w)))

instance (Monoid w, Functor m, Monad m) => Applicative (RWST r w s m) where
  pure a = RWST (\_ s -> return (a, s, mempty))
  first <*> second = RWST $ \r s -> do
    ~(f, middle, earlier) <- runRWST first r s
    ~(a, final, later) <- runRWST second r middle
    return (f a, final, earlier `mappend` later)

instance (Monoid w, Monad m) => Monad (RWST r w s m) where
  action >>= continue = RWST $ \r s -> do
    ~(a, middle, earlier) <- runRWST action r s
    ~(b, final, later) <- runRWST (continue a) r middle
    return (b, final, earlier `mappend` later)

instance (Monoid w, MonadFail m) => MonadFail (RWST r w s m) where
  fail message = RWST (\_ _ -> fail message)

instance (Monoid w, Functor m, MonadPlus m) => Alternative (RWST r w s m) where
  empty = RWST (\_ _ -> mzero)
  first <|> second = RWST (\r s -> runRWST first r s `mplus` runRWST second r s)

instance (Monoid w, MonadPlus m) => MonadPlus (RWST r w s m)

instance (Monoid w, MonadFix m) => MonadFix (RWST r w s m) where
  mfix body = RWST (\r s -> mfix (\ ~(a, _, _) -> runRWST (body a) r s))

instance Monoid w => MonadTrans (RWST r w s) where
  lift action = RWST (\_ s -> action >>= \a -> return (a, s, mempty))

instance (Monoid w, MonadIO m) => MonadIO (RWST r w s m) where
  liftIO action = lift (liftIO action)

-- | An escape goes back to the state at the time of the capture.
liftCallCC :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC callCC body = RWST $ \r s ->
  callCC (\escape -> runRWST (body (\a -> RWST (\_ _ -> escape (a, s, mempty)))) r s)

-- | An escape keeps the state at the time of the escape.
liftCallCC' :: Monoid w => CallCC m (a, s, w) (b, s, w) -> CallCC (RWST r w s m) a b
liftCallCC' callCC body = RWST $ \r s ->
  callCC (\escape -> runRWST (body (\a -> RWST (\_ now -> escape (a, now, mempty)))) r s)

liftCatch :: Catch e m (a, s, w) -> Catch e (RWST r w s m) a
liftCatch catch action handler = RWST $ \r s ->
  catch (runRWST action r s) (\e -> runRWST (handler e) r s)
