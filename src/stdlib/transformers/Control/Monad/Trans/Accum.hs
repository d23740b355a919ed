-- | Computations that add to a total and can look at the total so far.
module Control.Monad.Trans.Accum
  ( Accum, accum, runAccum, execAccum, evalAccum, mapAccum, AccumT (..), runAccumT, execAccumT
  , evalAccumT, mapAccumT, look, looks, add, liftCallCC, liftCallCC', liftCatch, liftListen
  , liftPass, readerToAccumT, writerToAccumT, accumToStateT
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.State (StateT (..))
import Control.Monad.Trans.Writer (WriterT (..))
import Data.Functor.Identity

-- | From the total so far to a result and what this step adds.
newtype AccumT w m a = AccumT (w -> m (a, w))

type Accum w = AccumT w Identity

accum :: Monad m => (w -> (a, w)) -> AccumT w m a
accum step = AccumT (\w -> return (step w))

runAccum :: Accum w a -> w -> (a, w)
runAccum action w = runIdentity (runAccumT action w)

execAccum :: Accum w a -> w -> w
execAccum action w = snd (runAccum action w)

evalAccum :: Monoid w => Accum w a -> w -> a
evalAccum action w = fst (runAccum action w)

mapAccum :: ((a, w) -> (b, w)) -> Accum w a -> Accum w b
mapAccum change = mapAccumT (fmap change)

runAccumT :: AccumT w m a -> w -> m (a, w)
runAccumT (AccumT step) = step

execAccumT :: Monad m => AccumT w m a -> w -> m w
execAccumT action w = snd <$> runAccumT action w

evalAccumT :: (Monad m, Monoid w) => AccumT w m a -> w -> m a
evalAccumT action w = fst <$> runAccumT action w

mapAccumT :: (m (a, w) -> n (b, w)) -> AccumT w m a -> AccumT w n b
mapAccumT change action = AccumT (\w -> change (runAccumT action w))

look :: (Monoid w, Monad m) => AccumT w m w
look = looks id

looks :: (Monoid w, Monad m) => (w -> a) -> AccumT w m a
looks view = accum (\w -> (view w, mempty))

add :: Monad m => w -> AccumT w m ()
add w = accum (\_ -> ((), w))

instance Functor m => Functor (AccumT w m) where
  fmap f = mapAccumT (fmap (\ ~(a, w) -> (f a, w)))

instance (Monoid w, Functor m, Monad m) => Applicative (AccumT w m) where
  pure a = looks (const a)
  (<*>) = ap

instance (Monoid w, Functor m, Monad m) => Monad (AccumT w m) where
  action >>= continue = AccumT $ \w -> do
    ~(a, earlier) <- runAccumT action w
    ~(b, later) <- runAccumT (continue a) (w `mappend` earlier)
    return (b, earlier `mappend` later)

instance (Monoid w, MonadFail m) => MonadFail (AccumT w m) where
  fail message = AccumT (\_ -> fail message)

instance (Monoid w, Functor m, MonadPlus m) => Alternative (AccumT w m) where
  empty = AccumT (\_ -> mzero)
  first <|> second = AccumT (\w -> runAccumT first w `mplus` runAccumT second w)

instance (Monoid w, Functor m, MonadPlus m) => MonadPlus (AccumT w m)

instance (Monoid w, Functor m, MonadFix m) => MonadFix (AccumT w m) where
  mfix body = AccumT (\w -> mfix (\result -> runAccumT (body (fst result)) w))

instance Monoid w => MonadTrans (AccumT w) where
  lift action = AccumT (\_ -> fmap (,mempty) action)

instance (Monoid w, Functor m, MonadIO m) => MonadIO (AccumT w m) where
  liftIO action = lift (liftIO action)

liftCallCC :: CallCC m (a, w) (b, w) -> CallCC (AccumT w m) a b
liftCallCC callCC body = AccumT $ \w ->
  callCC (\escape -> runAccumT (body (\a -> AccumT (\_ -> escape (a, w)))) w)

liftCallCC' :: CallCC m (a, w) (b, w) -> CallCC (AccumT w m) a b
liftCallCC' callCC body = AccumT $ \w ->
  callCC (\escape -> runAccumT (body (\a -> AccumT (\now -> escape (a, now)))) w)

liftCatch :: Catch e m (a, w) -> Catch e (AccumT w m) a
liftCatch catch action handler = AccumT $ \w ->
  catch (runAccumT action w) (\e -> runAccumT (handler e) w)

liftListen :: Monad m => Listen w m (a, s) -> Listen w (AccumT s m) a
liftListen listen = mapAccumT (fmap (\ ~((a, s), w) -> ((a, w), s)) . listen)

liftPass :: Monad m => Pass w m (a, s) -> Pass w (AccumT s m) a
liftPass pass = mapAccumT (pass . fmap (\ ~((a, change), s) -> ((a, s), change)))

readerToAccumT :: (Functor m, Monoid w) => ReaderT w m a -> AccumT w m a
readerToAccumT action = AccumT (\w -> fmap (,mempty) (runReaderT action w))

writerToAccumT :: WriterT w m a -> AccumT w m a
writerToAccumT action = AccumT (\_ -> runWriterT action)

accumToStateT :: (Functor m, Monoid s) => AccumT s m a -> StateT s m a
accumToStateT action = StateT $ \s ->
  fmap (\ ~(a, added) -> (a, s `mappend` added)) (runAccumT action s)
