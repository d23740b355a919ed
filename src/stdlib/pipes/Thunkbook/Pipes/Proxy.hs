{-# LANGUAGE UndecidableInstances #-}

-- | The type behind every pipe, its instances, and the fold that most operations are made of.
module Thunkbook.Pipes.Proxy
  ( Proxy (..), X, closed, foldProxy, unsafeHoist, catchEffects
  ) where

import Control.Monad.Catch (MonadCatch (..), MonadThrow (..))
import Control.Monad.Error.Class (MonadError (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Morph (MFunctor (..), MMonad (..))
import Control.Monad.Reader.Class (MonadReader (..))
import Control.Monad.State.Class (MonadState (..))
import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Writer.Class (MonadWriter (..), censor)
import Data.Void (Void, absurd)

data Proxy a' a b' b m r
  = Request a' (a -> Proxy a' a b' b m r)
  | Respond b (b' -> Proxy a' a b' b m r)
  | M (m (Proxy a' a b' b m r))
  | Pure r

type X = Void

closed :: X -> a
closed = absurd

-- | Replaces each constructor with a function, lazily, so it works on endless streams.
foldProxy
  :: Functor m
  => (a' -> (a -> z) -> z) -> (b -> (b' -> z) -> z) -> (m z -> z) -> (r -> z)
  -> Proxy a' a b' b m r -> z
foldProxy onRequest onRespond onEffect onResult = walk
  where
    walk (Request question resume) = onRequest question (walk . resume)
    walk (Respond value resume) = onRespond value (walk . resume)
    walk (M effect) = onEffect (fmap walk effect)
    walk (Pure result) = onResult result

unsafeHoist :: Functor m => (forall x. m x -> n x) -> Proxy a' a b' b m r -> Proxy a' a b' b n r
unsafeHoist change = foldProxy Request Respond (M . change) Pure

-- | Guards every effect. After a failure the handler's pipe takes over for good.
catchEffects
  :: Monad m
  => (m (Proxy a' a b' b m r) -> (e -> m (Proxy a' a b' b m r)) -> m (Proxy a' a b' b m r))
  -> Proxy a' a b' b m r -> (e -> Proxy a' a b' b m r) -> Proxy a' a b' b m r
catchEffects guard proxy handler =
  foldProxy Request Respond (\effect -> M (guard effect (pure . handler))) Pure proxy

instance Functor m => Functor (Proxy a' a b' b m) where
  fmap f = foldProxy Request Respond M (Pure . f)

instance Functor m => Applicative (Proxy a' a b' b m) where
  pure = Pure
  functions <*> arguments = functions >>= (<$> arguments)
  first *> second = first >>= const second

instance Functor m => Monad (Proxy a' a b' b m) where
  proxy >>= continue = foldProxy Request Respond M continue proxy

instance (Functor m, Semigroup r) => Semigroup (Proxy a' a b' b m r) where
  (<>) = liftA2 (<>)

instance (Functor m, Monoid r, Semigroup r) => Monoid (Proxy a' a b' b m r) where
  mempty = Pure mempty

instance MonadTrans (Proxy a' a b' b) where
  lift = M . fmap Pure

instance MonadFail m => MonadFail (Proxy a' a b' b m) where
  fail = lift . fail

instance MonadIO m => MonadIO (Proxy a' a b' b m) where
  liftIO = lift . liftIO

instance MFunctor (Proxy a' a b' b) where
  hoist change = unsafeHoist change

instance MMonad (Proxy a' a b' b) where
  embed inner = walk
    where
      walk (Request question resume) = Request question (walk . resume)
      walk (Respond value resume) = Respond value (walk . resume)
      walk (M effect) = inner effect >>= walk
      walk (Pure result) = Pure result

instance MonadReader r m => MonadReader r (Proxy a' a b' b m) where
  ask = lift ask
  local adjust = unsafeHoist (local adjust)

instance MonadState s m => MonadState s (Proxy a' a b' b m) where
  state = lift . state

instance MonadError e m => MonadError e (Proxy a' a b' b m) where
  throwError = lift . throwError
  catchError = catchEffects catchError

instance MonadThrow m => MonadThrow (Proxy a' a b' b m) where
  throwM = lift . throwM

instance MonadCatch m => MonadCatch (Proxy a' a b' b m) where
  catch = catchEffects catch

instance MonadWriter w m => MonadWriter w (Proxy a' a b' b m) where
  tell = lift . tell
  listen = overhear listen
  pass proxy = do
    ((result, edit), written) <- overhear (censor (const mempty) . listen) proxy
    result <$ tell (edit written)

-- | Gathers what the effects write, each listened to in the given way.
overhear
  :: (Monad m, Monoid w)
  => (forall x. m x -> m (x, w)) -> Proxy a' a b' b m r -> Proxy a' a b' b m (r, w)
overhear hear = walk mempty
  where
    walk heard (Request question resume) = Request question (walk heard . resume)
    walk heard (Respond value resume) = Respond value (walk heard . resume)
    walk heard (M effect) = M ((\(rest, more) -> (walk $! heard <> more) rest) <$> hear effect)
    walk heard (Pure result) = Pure (result, heard)
