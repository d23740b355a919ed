{-# LANGUAGE UndecidableInstances #-}

-- | Streams that flow one way: producers, pipes and consumers, and 'ListT' on top of them.
module Pipes
  ( Proxy, X, Effect, Effect', runEffect
  , Producer, Producer', yield, for, (~>), (<~)
  , Consumer, Consumer', await, (>~), (~<)
  , Pipe, cat, (>->), (<-<)
  , ListT (..), runListT, Enumerable (..)
  , next, each, every, discard
  , void, MonadPlus (..), MonadIO (..), MonadTrans (..), MFunctor (..), MMonad (..), Foldable
  ) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..), void)
import Control.Monad.Error.Class (MonadError (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Morph (MFunctor (..), MMonad (..))
import Control.Monad.Reader.Class (MonadReader (..))
import Control.Monad.State.Class (MonadState (..))
import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Trans.Except (ExceptT, runExceptT)
import Control.Monad.Trans.Identity (IdentityT (..))
import Control.Monad.Trans.Maybe (MaybeT (..))
import Pipes.Core
import Thunkbook.Pipes.Proxy (Proxy (..), foldProxy)

infixl 4 <~
infixr 4 ~>
infixl 5 ~<
infixr 5 >~
infixl 7 >->
infixr 7 <-<

yield :: Functor m => a -> Proxy x' x () a m ()
yield = respond

await :: Functor m => Consumer' a m a
await = request ()

cat :: Functor m => Pipe a a m r
cat = pull ()

for :: Functor m => Proxy x' x b' b m a' -> (b -> Proxy x' x c' c m b') -> Proxy x' x c' c m a'
for = (//>)

(~>) :: Functor m => (a -> Proxy x' x b' b m a') -> (b -> Proxy x' x c' c m b') -> a -> Proxy x' x c' c m a'
(~>) = (/>/)

(<~) :: Functor m => (b -> Proxy x' x c' c m b') -> (a -> Proxy x' x b' b m a') -> a -> Proxy x' x c' c m a'
(<~) = (\<\)

(>~) :: Functor m => Proxy a' a y' y m b -> Proxy () b y' y m c -> Proxy a' a y' y m c
supply >~ consumer = const supply >\\ consumer

(~<) :: Functor m => Proxy () b y' y m c -> Proxy a' a y' y m b -> Proxy a' a y' y m c
(~<) = flip (>~)

(>->) :: Functor m => Proxy a' a () b m r -> Proxy () b c' c m r -> Proxy a' a c' c m r
upstream >-> downstream = const upstream +>> downstream

(<-<) :: Functor m => Proxy () b c' c m r -> Proxy a' a () b m r -> Proxy a' a c' c m r
(<-<) = flip (>->)

next :: Monad m => Producer a m r -> m (Either r (a, Producer a m r))
next (Respond value resume) = pure (Right (value, resume ()))
next (M effect) = effect >>= next
next (Pure result) = pure (Left result)
next (Request impossible _) = closed impossible

each :: (Functor m, Foldable f) => f a -> Proxy x' x () a m ()
each = foldr (\value rest -> Respond value (const rest)) (Pure ())

every :: (Monad m, Enumerable t) => t m a -> Proxy x' x () a m ()
every choices = foldProxy (\impossible _ -> closed impossible) Respond M Pure (enumerate (toListT choices))

discard :: Monad m => a -> m ()
discard _ = pure ()

newtype ListT m a = Select {enumerate :: Producer a m ()}

runListT :: Monad m => ListT m a -> m ()
runListT choices = runEffect (for (enumerate choices) discard)

instance Functor m => Functor (ListT m) where
  fmap f (Select values) = Select (for values (yield . f))

instance Functor m => Applicative (ListT m) where
  pure = Select . yield
  Select functions <*> arguments = Select (for functions (enumerate . (<$> arguments)))

instance Monad m => Monad (ListT m) where
  Select values >>= continue = Select (for values (enumerate . continue))

instance Monad m => MonadFail (ListT m) where
  fail _ = empty

instance Functor m => Semigroup (ListT m a) where
  Select first <> Select second = Select (first >> second)

instance Functor m => Monoid (ListT m a) where
  mempty = Select (Pure ())

instance Functor m => Alternative (ListT m) where
  empty = mempty
  (<|>) = (<>)

instance Monad m => MonadPlus (ListT m)

instance Foldable m => Foldable (ListT m) where
  foldMap f = walk . enumerate
    where
      walk (Respond value resume) = f value <> walk (resume ())
      walk (M effect) = foldMap walk effect
      walk _ = mempty

instance MonadTrans ListT where
  lift action = Select (M (fmap yield action))

instance MonadIO m => MonadIO (ListT m) where
  liftIO = lift . liftIO

instance MFunctor ListT where
  hoist change = Select . hoist change . enumerate

instance MonadState s m => MonadState s (ListT m) where
  state = lift . state

instance MonadReader i m => MonadReader i (ListT m) where
  ask = lift ask
  local adjust = Select . local adjust . enumerate

instance MonadError e m => MonadError e (ListT m) where
  throwError = lift . throwError
  catchError (Select values) handler = Select (catchError values (enumerate . handler))

class Enumerable t where
  toListT :: Monad m => t m a -> ListT m a

instance Enumerable ListT where
  toListT = id

instance Enumerable IdentityT where
  toListT = lift . runIdentityT

instance Enumerable MaybeT where
  toListT action = lift (runMaybeT action) >>= Select . each

instance Enumerable (ExceptT e) where
  toListT action = lift (runExceptT action) >>= Select . each
