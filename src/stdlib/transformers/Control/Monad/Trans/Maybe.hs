-- | Computations that may stop without a result.
module Control.Monad.Trans.Maybe
  ( MaybeT (..), mapMaybeT, hoistMaybe, maybeToExceptT, exceptToMaybeT, liftCallCC, liftCatch
  , liftListen, liftPass
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except (ExceptT (..))
import Data.Functor.Classes

newtype MaybeT m a = MaybeT {runMaybeT :: m (Maybe a)}

mapMaybeT :: (m (Maybe a) -> n (Maybe b)) -> MaybeT m a -> MaybeT n b
mapMaybeT change action = MaybeT (change (runMaybeT action))

hoistMaybe :: Applicative m => Maybe b -> MaybeT m b
hoistMaybe outcome = MaybeT (pure outcome)

maybeToExceptT :: Functor m => e -> MaybeT m a -> ExceptT e m a
maybeToExceptT e (MaybeT action) = ExceptT (fmap (maybe (Left e) Right) action)

exceptToMaybeT :: Functor m => ExceptT e m a -> MaybeT m a
exceptToMaybeT (ExceptT action) = MaybeT (fmap (either (const Nothing) Just) action)

instance Functor m => Functor (MaybeT m) where
  fmap f = mapMaybeT (fmap (fmap f))

instance Foldable f => Foldable (MaybeT f) where
  foldMap f action = foldMap (foldMap f) (runMaybeT action)

instance Traversable f => Traversable (MaybeT f) where
  traverse f action = MaybeT <$> traverse (traverse f) (runMaybeT action)

instance (Functor m, Monad m) => Applicative (MaybeT m) where
  pure a = MaybeT (return (Just a))
  (<*>) = ap
  first *> second = first >>= \_ -> second

instance Monad m => Monad (MaybeT m) where
  action >>= continue = MaybeT (runMaybeT action >>= maybe (return Nothing) (runMaybeT . continue))

instance Monad m => MonadFail (MaybeT m) where
  fail _ = empty

instance (Functor m, Monad m) => Alternative (MaybeT m) where
  empty = MaybeT (return Nothing)
  first <|> second = MaybeT (runMaybeT first >>= maybe (runMaybeT second) (return . Just))

instance Monad m => MonadPlus (MaybeT m)

instance MonadFix m => MonadFix (MaybeT m) where
  mfix body = MaybeT (mfix (\outcome -> runMaybeT (body (maybe failed id outcome))))
    where
      failed = error "mfix (MaybeT): inner computation returned Nothing"

instance MonadTrans MaybeT where
  lift action = MaybeT (action >>= \a -> return (Just a))

instance MonadIO m => MonadIO (MaybeT m) where
  liftIO action = lift (liftIO action)

instance Eq1 m => Eq1 (MaybeT m) where
  liftEq same (MaybeT left) (MaybeT right) = liftEq (liftEq same) left right

instance Ord1 m => Ord1 (MaybeT m) where
  liftCompare order (MaybeT left) (MaybeT right) =
    liftCompare (liftCompare order) left right

instance Show1 m => Show1 (MaybeT m) where
  liftShowsPrec showsA showsAs precedence (MaybeT inner) =
    showsUnaryWith (liftShowsPrec showsInner showsInners) "MaybeT" precedence inner
    where
      showsInner = liftShowsPrec showsA showsAs
      showsInners = liftShowList showsA showsAs

instance Read1 m => Read1 (MaybeT m) where
  liftReadsPrec readsA readsAs =
    readsData (readsUnaryWith (liftReadsPrec readsInner readsInners) "MaybeT" MaybeT)
    where
      readsInner = liftReadsPrec readsA readsAs
      readsInners = liftReadList readsA readsAs

instance (Eq1 m, Eq a) => Eq (MaybeT m a) where
  (==) = eq1

instance (Ord1 m, Ord a) => Ord (MaybeT m a) where
  compare = compare1

instance (Show1 m, Show a) => Show (MaybeT m a) where
  showsPrec = showsPrec1

instance (Read1 m, Read a) => Read (MaybeT m a) where
  readsPrec = readsPrec1

liftCallCC :: CallCC m (Maybe a) (Maybe b) -> CallCC (MaybeT m) a b
liftCallCC callCC body = MaybeT (callCC (\escape -> runMaybeT (body (MaybeT . escape . Just))))

liftCatch :: Catch e m (Maybe a) -> Catch e (MaybeT m) a
liftCatch catch action handler = MaybeT (catch (runMaybeT action) (runMaybeT . handler))

liftListen :: Monad m => Listen w m (Maybe a) -> Listen w (MaybeT m) a
liftListen listen = mapMaybeT (fmap (\(outcome, w) -> fmap (,w) outcome) . listen)

liftPass :: Monad m => Pass w m (Maybe a) -> Pass w (MaybeT m) a
liftPass pass = mapMaybeT (pass . fmap (\outcome -> (fmap fst outcome, maybe id snd outcome)))
