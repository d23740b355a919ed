-- | Computations in continuation-passing style.
module Control.Monad.Trans.Cont
  ( Cont, cont, runCont, evalCont, mapCont, withCont, reset, shift, ContT (..), evalContT
  , mapContT, withContT, callCC, resetT, shiftT, liftLocal
  ) where

import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Data.Functor.Identity

newtype ContT r m a = ContT {runContT :: (a -> m r) -> m r}

type Cont r = ContT r Identity

cont :: ((a -> r) -> r) -> Cont r a
cont run = ContT (\k -> Identity (run (runIdentity . k)))

runCont :: Cont r a -> (a -> r) -> r
runCont action k = runIdentity (runContT action (Identity . k))

evalCont :: Cont r r -> r
evalCont action = runCont action id

mapCont :: (r -> r) -> Cont r a -> Cont r a
mapCont change = mapContT (fmap change)

withCont :: ((b -> r) -> a -> r) -> Cont r a -> Cont r b
withCont change action = cont (\k -> runCont action (change k))

reset :: Cont r r -> Cont r' r
reset = resetT

shift :: ((a -> r) -> Cont r r) -> Cont r a
shift body = cont (\k -> evalCont (body k))

evalContT :: Monad m => ContT r m r -> m r
evalContT action = runContT action return

mapContT :: (m r -> m r) -> ContT r m a -> ContT r m a
mapContT change action = ContT (\k -> change (runContT action k))

withContT :: ((b -> m r) -> a -> m r) -> ContT r m a -> ContT r m b
withContT change action = ContT (\k -> runContT action (change k))

callCC :: ((a -> ContT r m b) -> ContT r m a) -> ContT r m a
callCC body = ContT (\k -> runContT (body (\a -> ContT (\_ -> k a))) k)

resetT :: Monad m => ContT r m r -> ContT r' m r
resetT action = lift (evalContT action)

shiftT :: Monad m => ((a -> m r) -> ContT r m r) -> ContT r m a
shiftT body = ContT (\k -> evalContT (body k))

instance Functor (ContT r m) where
  fmap f action = ContT (\k -> runContT action (\a -> k (f a)))

instance Applicative (ContT r m) where
  pure a = ContT (\k -> k a)
  first <*> second = first >>= \f -> fmap f second
  first *> second = first >>= \_ -> second

instance Monad (ContT r m) where
  action >>= continue = ContT (\k -> runContT action (\a -> runContT (continue a) k))

instance MonadFail m => MonadFail (ContT r m) where
  fail message = ContT (\_ -> fail message)

instance MonadTrans (ContT r) where
  lift action = ContT (action >>=)

instance MonadIO m => MonadIO (ContT r m) where
  liftIO action = lift (liftIO action)

-- | The continuation runs in the environment that was there before the change.
liftLocal ::
  Monad m => m r' -> ((r' -> r') -> m r -> m r) -> (r' -> r') -> ContT r m a -> ContT r m a
liftLocal ask local change action = ContT $ \k -> do
  outer <- ask
  local change (runContT action (\a -> local (const outer) (k a)))
