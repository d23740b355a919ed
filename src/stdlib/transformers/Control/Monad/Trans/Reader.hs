{-# LANGUAGE NoPolyKinds #-}

-- | Computations that read a shared environment.
module Control.Monad.Trans.Reader
  ( Reader, reader, runReader, mapReader, withReader, ReaderT (..), mapReaderT, withReaderT, ask
  , local, asks, liftCallCC, liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ReaderT r m a = ReaderT {runReaderT :: r -> m a}

type Reader r = ReaderT r Identity

reader :: Monad m => (r -> a) -> ReaderT r m a
reader = asks

runReader :: Reader r a -> r -> a
runReader action r = runIdentity (runReaderT action r)

mapReader :: (a -> b) -> Reader r a -> Reader r b
mapReader = fmap

withReader :: (r' -> r) -> Reader r a -> Reader r' a
withReader = withReaderT

mapReaderT :: (m a -> n b) -> ReaderT r m a -> ReaderT r n b
mapReaderT change action = ReaderT (\r -> change (runReaderT action r))

withReaderT :: (r' -> r) -> ReaderT r m a -> ReaderT r' m a
withReaderT change action = ReaderT (\r -> runReaderT action (change r))

ask :: Monad m => ReaderT r m r
ask = ReaderT return

local :: (r -> r) -> ReaderT r m a -> ReaderT r m a
local = withReaderT

asks :: Monad m => (r -> a) -> ReaderT r m a
asks view = ReaderT (\r -> return (view r))

instance Functor m => Functor (ReaderT r m) where
  fmap f = mapReaderT (fmap f)
  a <$ action = mapReaderT (a <$) action

instance Applicative m => Applicative (ReaderT r m) where
  pure a = ReaderT (\_ -> pure a)
  first <*> second = ReaderT (\r -> runReaderT first r <*> runReaderT second r)
  first *> second = ReaderT (\r -> runReaderT first r *> runReaderT second r)
  first <* second = ReaderT (\r -> runReaderT first r <* runReaderT second r)
  liftA2 f first second = ReaderT (\r -> liftA2 f (runReaderT first r) (runReaderT second r))

instance Monad m => Monad (ReaderT r m) where
  action >>= continue = ReaderT (\r -> runReaderT action r >>= \a -> runReaderT (continue a) r)
  (>>) = (*>)

instance MonadFail m => MonadFail (ReaderT r m) where
  fail message = lift (fail message)

instance Alternative m => Alternative (ReaderT r m) where
  empty = ReaderT (\_ -> empty)
  first <|> second = ReaderT (\r -> runReaderT first r <|> runReaderT second r)

instance MonadPlus m => MonadPlus (ReaderT r m)

instance MonadFix m => MonadFix (ReaderT r m) where
  mfix body = ReaderT (\r -> mfix (\a -> runReaderT (body a) r))

instance MonadTrans (ReaderT r) where
  lift action = ReaderT (\_ -> action)

instance MonadIO m => MonadIO (ReaderT r m) where
  liftIO action = lift (liftIO action)

liftCallCC :: CallCC m a b -> CallCC (ReaderT r m) a b
liftCallCC callCC body = ReaderT $ \r ->
  callCC (\escape -> runReaderT (body (\a -> ReaderT (\_ -> escape a))) r)

liftCatch :: Catch e m a -> Catch e (ReaderT r m) a
liftCatch catch action handler = ReaderT $ \r ->
  catch (runReaderT action r) (\e -> runReaderT (handler e) r)
