-- | Searches that choose a value by how its outcome is judged.
module Control.Monad.Trans.Select
  ( Select, select, runSelect, mapSelect, SelectT (..), runSelectT, mapSelectT, selectToContT
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Cont (ContT (..))
import Data.Functor.Identity

newtype SelectT r m a = SelectT ((a -> m r) -> m a)

type Select r = SelectT r Identity

select :: ((a -> r) -> a) -> Select r a
select choose = SelectT (\judge -> Identity (choose (runIdentity . judge)))

runSelect :: Select r a -> (a -> r) -> a
runSelect search judge = runIdentity (runSelectT search (Identity . judge))

mapSelect :: (a -> a) -> Select r a -> Select r a
mapSelect change = mapSelectT (fmap change)

runSelectT :: SelectT r m a -> (a -> m r) -> m a
runSelectT (SelectT choose) = choose

mapSelectT :: (m a -> m a) -> SelectT r m a -> SelectT r m a
mapSelectT change search = SelectT (change . runSelectT search)

selectToContT :: Monad m => SelectT r m a -> ContT r m a
selectToContT search = ContT (\judge -> runSelectT search judge >>= judge)

instance Functor m => Functor (SelectT r m) where
  fmap f search = SelectT (\judge -> fmap f (runSelectT search (judge . f)))

instance (Functor m, Monad m) => Applicative (SelectT r m) where
  pure a = lift (return a)
  first <*> second = first >>= \f -> fmap f second

instance Monad m => Monad (SelectT r m) where
  search >>= continue = SelectT $ \judge ->
    let finish a = runSelectT (continue a) judge
     in runSelectT search (finish >=> judge) >>= finish

instance MonadFail m => MonadFail (SelectT r m) where
  fail message = lift (fail message)

instance (Functor m, MonadPlus m) => Alternative (SelectT r m) where
  empty = lift mzero
  first <|> second = SelectT (\judge -> runSelectT first judge `mplus` runSelectT second judge)

instance MonadPlus m => MonadPlus (SelectT r m)

instance MonadTrans (SelectT r) where
  lift action = SelectT (\_ -> action)

instance MonadIO m => MonadIO (SelectT r m) where
  liftIO action = lift (liftIO action)
