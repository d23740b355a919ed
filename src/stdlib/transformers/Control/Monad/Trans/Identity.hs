{-# LANGUAGE DerivingStrategies #-}

-- | The transformer that adds nothing.
module Control.Monad.Trans.Identity (IdentityT (..), mapIdentityT, liftCatch, liftCallCC) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes

newtype IdentityT f a = IdentityT {runIdentityT :: f a}
  deriving (Functor, Applicative, Alternative, Monad, MonadPlus, MonadFail, MonadFix, MonadIO)
  deriving (Foldable, Traversable)

mapIdentityT :: (m a -> n b) -> IdentityT m a -> IdentityT n b
mapIdentityT change action = IdentityT (change (runIdentityT action))

instance MonadTrans IdentityT where
  lift = IdentityT

instance Eq1 f => Eq1 (IdentityT f) where
  liftEq same (IdentityT left) (IdentityT right) = liftEq same left right

instance Ord1 f => Ord1 (IdentityT f) where
  liftCompare order (IdentityT left) (IdentityT right) =
    liftCompare order left right

instance Show1 f => Show1 (IdentityT f) where
  liftShowsPrec showsA showsAs precedence (IdentityT inner) =
    showsUnaryWith (liftShowsPrec showsA showsAs) "IdentityT" precedence inner

instance Read1 f => Read1 (IdentityT f) where
  liftReadsPrec readsA readsAs =
    readsData (readsUnaryWith (liftReadsPrec readsA readsAs) "IdentityT" IdentityT)

instance (Eq1 f, Eq a) => Eq (IdentityT f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (IdentityT f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (IdentityT f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (IdentityT f a) where
  readsPrec = readsPrec1

liftCatch :: Catch e m a -> Catch e (IdentityT m) a
liftCatch catch action handler = IdentityT (catch (runIdentityT action) (runIdentityT . handler))

liftCallCC :: CallCC m a b -> CallCC (IdentityT m) a b
liftCallCC callCC body = IdentityT (callCC (\escape -> runIdentityT (body (IdentityT . escape))))
