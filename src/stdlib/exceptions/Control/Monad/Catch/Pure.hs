{-# LANGUAGE DerivingVia #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Throwing and catching exceptions without 'IO'.
module Control.Monad.Catch.Pure
  ( CatchT (..), Catch, runCatch, mapCatchT, module Control.Monad.Catch
  ) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus)
import Control.Monad.Catch
import Control.Monad.IO.Class (MonadIO)
import Control.Monad.Reader.Class (MonadReader)
import Control.Monad.State.Class (MonadState)
import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Trans.Except (ExceptT (..))
import Control.Monad.Writer.Class (MonadWriter)
import Data.Functor.Identity

newtype CatchT m a = CatchT {runCatchT :: m (Either SomeException a)}
  deriving (Functor, Applicative, Monad, MonadIO, MonadReader r, MonadState s, MonadWriter w)
    via ExceptT SomeException m

type Catch = CatchT Identity

runCatch :: Catch a -> Either SomeException a
runCatch = runIdentity . runCatchT

mapCatchT :: (m (Either SomeException a) -> n (Either SomeException b)) -> CatchT m a -> CatchT n b
mapCatchT change = CatchT . change . runCatchT

instance MonadTrans CatchT where
  lift = CatchT . fmap Right

instance Monad m => MonadFail (CatchT m) where
  fail = throwM . userError

instance Monad m => Alternative (CatchT m) where
  empty = fail ""
  first <|> second = first `catchAll` const second

instance Monad m => MonadPlus (CatchT m)

instance Monad m => MonadThrow (CatchT m) where
  throwM = CatchT . pure . Left . toException

instance Monad m => MonadCatch (CatchT m) where
  catch action handler = CatchT (runCatchT action >>= runCatchT . either recover pure)
    where
      recover thrown = maybe (throwM thrown) handler (fromException thrown)

instance Monad m => MonadMask (CatchT m) where
  mask body = body id
  uninterruptibleMask body = body id
  generalBracket acquire free use = do
    resource <- acquire
    result <- use resource `catchAll` \thrown -> free resource (ExitCaseException thrown) >> throwM thrown
    (result,) <$> free resource (ExitCaseSuccess result)
