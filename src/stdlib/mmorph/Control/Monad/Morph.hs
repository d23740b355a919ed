-- | Changing the monad underneath a transformer.
module Control.Monad.Morph
  ( MFunctor (..), generalize
  , MMonad (..), MonadTrans (lift), squash, (>|>), (<|<), (=<|), (|>=)
  ) where

import Control.Monad (join)
import Control.Monad.Trans.Class (MonadTrans (lift))
import Control.Monad.Trans.Except (ExceptT (..), mapExceptT, runExceptT)
import Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT)
import Control.Monad.Trans.Maybe (MaybeT (..), mapMaybeT)
import qualified Control.Monad.Trans.RWS.Lazy as Lazy (RWST, mapRWST)
import qualified Control.Monad.Trans.RWS.Strict as Strict (RWST, mapRWST)
import Control.Monad.Trans.Reader (ReaderT (..), mapReaderT)
import qualified Control.Monad.Trans.State.Lazy as Lazy (StateT, mapStateT)
import qualified Control.Monad.Trans.State.Strict as Strict (StateT, mapStateT)
import qualified Control.Monad.Trans.Writer.Lazy as Lazy (WriterT (..), mapWriterT)
import qualified Control.Monad.Trans.Writer.Strict as Strict (WriterT (..), mapWriterT)
import Data.Functor.Identity (Identity (..))

infixr 2 >|>, =<|
infixl 2 <|<, |>=

class MFunctor t where
  hoist :: Monad m => (forall a. m a -> n a) -> t m b -> t n b

instance MFunctor (ExceptT e) where
  hoist change = mapExceptT change

instance MFunctor IdentityT where
  hoist change = mapIdentityT change

instance MFunctor MaybeT where
  hoist change = mapMaybeT change

instance MFunctor (ReaderT r) where
  hoist change = mapReaderT change

instance MFunctor (Lazy.RWST r w s) where
  hoist change = Lazy.mapRWST change

instance MFunctor (Strict.RWST r w s) where
  hoist change = Strict.mapRWST change

instance MFunctor (Lazy.StateT s) where
  hoist change = Lazy.mapStateT change

instance MFunctor (Strict.StateT s) where
  hoist change = Strict.mapStateT change

instance MFunctor (Lazy.WriterT w) where
  hoist change = Lazy.mapWriterT change

instance MFunctor (Strict.WriterT w) where
  hoist change = Strict.mapWriterT change

generalize :: Monad m => Identity a -> m a
generalize (Identity value) = pure value

class (MFunctor t, MonadTrans t) => MMonad t where
  embed :: Monad n => (forall a. m a -> t n a) -> t m b -> t n b

instance MMonad (ExceptT e) where
  embed inner = ExceptT . fmap join . runExceptT . inner . runExceptT

instance MMonad IdentityT where
  embed inner = inner . runIdentityT

instance MMonad MaybeT where
  embed inner = MaybeT . fmap join . runMaybeT . inner . runMaybeT

instance MMonad (ReaderT r) where
  embed inner action = ReaderT pure >>= inner . runReaderT action

instance Monoid w => MMonad (Lazy.WriterT w) where
  embed inner = Lazy.mapWriterT (fmap joinLogs) . inner . Lazy.runWriterT

instance Monoid w => MMonad (Strict.WriterT w) where
  embed inner = Strict.mapWriterT (fmap joinLogs) . inner . Strict.runWriterT

joinLogs :: Monoid w => ((a, w), w) -> (a, w)
joinLogs ~((value, first), second) = (value, first <> second)

squash :: (Monad m, MMonad t) => t (t m) a -> t m a
squash = embed id

(>|>) :: (Monad m3, MMonad t) => (forall a. m1 a -> t m2 a) -> (forall b. m2 b -> t m3 b) -> m1 c -> t m3 c
first >|> second = embed second . first

(<|<) :: (Monad m3, MMonad t) => (forall b. m2 b -> t m3 b) -> (forall a. m1 a -> t m2 a) -> m1 c -> t m3 c
second <|< first = embed second . first

(=<|) :: (Monad n, MMonad t) => (forall a. m a -> t n a) -> t m b -> t n b
inner =<| action = embed inner action

(|>=) :: (Monad n, MMonad t) => t m b -> (forall a. m a -> t n a) -> t n b
action |>= inner = embed inner action
