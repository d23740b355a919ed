-- | A writer monad that threads its output like a state and evaluates it at each step, so it runs
-- in constant space.
module Control.Monad.Trans.Writer.CPS
  ( Writer, writer, runWriter, execWriter, mapWriter, WriterT, writerT, runWriterT, execWriterT
  , mapWriterT, tell, listen, listens, pass, censor, liftCallCC, liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype WriterT w m a = WriterT {unWriterT :: w -> m (a, w)}

type Writer w = WriterT w Identity

-- | Adds a step's output to all that came before it.
after :: Monoid w => w -> (a, w) -> (a, w)
after earlier (a, later) = let !total = earlier `mappend` later in (a, total)

writer :: (Monoid w, Monad m) => (a, w) -> WriterT w m a
writer result = WriterT (\w -> return $! after w result)

runWriter :: Monoid w => Writer w a -> (a, w)
runWriter action = runIdentity (runWriterT action)

execWriter :: Monoid w => Writer w a -> w
execWriter action = snd (runWriter action)

mapWriter :: (Monoid w, Monoid w') => ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter change = mapWriterT (fmap change)

writerT :: (Functor m, Monoid w) => m (a, w) -> WriterT w m a
writerT action = WriterT (\w -> fmap (after w) action)

runWriterT :: Monoid w => WriterT w m a -> m (a, w)
runWriterT action = unWriterT action mempty

execWriterT :: (Monad m, Monoid w) => WriterT w m a -> m w
execWriterT action = runWriterT action >>= \(_, w) -> return w

mapWriterT ::
  (Monad n, Monoid w, Monoid w') => (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT change action = WriterT (\w -> after w <$!> change (runWriterT action))

tell :: (Monoid w, Monad m) => w -> WriterT w m ()
tell w = writer ((), w)

listen :: (Monoid w, Monad m) => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: (Monoid w, Monad m) => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens view = mapWriterT (fmap (\(a, w) -> ((a, view w), w)))

pass :: (Monoid w, Monoid w', Monad m) => WriterT w m (a, w -> w') -> WriterT w' m a
pass = mapWriterT (fmap (\((a, change), w) -> (a, change w)))

censor :: (Monoid w, Monad m) => (w -> w) -> WriterT w m a -> WriterT w m a
censor change = mapWriterT (fmap (\(a, w) -> (a, change w)))

instance Functor m => Functor (WriterT w m) where
  fmap f action = WriterT (\w -> fmap (\(a, next) -> (f a, next)) (unWriterT action w))

instance (Functor m, Monad m) => Applicative (WriterT w m) where
  pure a = WriterT (\w -> return (a, w))
  (<*>) = ap
  first *> second = first >>= \_ -> second

instance Monad m => Monad (WriterT w m) where
  action >>= continue = WriterT $ \w ->
    unWriterT action w >>= \(a, next) -> unWriterT (continue a) next

instance MonadFail m => MonadFail (WriterT w m) where
  fail message = WriterT (\_ -> fail message)

instance (Functor m, MonadPlus m) => Alternative (WriterT w m) where
  empty = WriterT (\_ -> mzero)
  first <|> second = WriterT (\w -> unWriterT first w `mplus` unWriterT second w)

instance (Functor m, MonadPlus m) => MonadPlus (WriterT w m)

instance MonadFix m => MonadFix (WriterT w m) where
  mfix body = WriterT (\w -> mfix (\result -> unWriterT (body (fst result)) w))

instance MonadTrans (WriterT w) where
  lift action = WriterT (\w -> action >>= \a -> return (a, w))

instance MonadIO m => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC body = WriterT $ \w ->
  callCC (\escape -> unWriterT (body (\a -> WriterT (\_ -> escape (a, w)))) w)

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch action handler = WriterT $ \w ->
  catch (unWriterT action w) (\e -> unWriterT (handler e) w)
