{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE UndecidableInstances #-}
{-# LANGUAGE ViewPatterns #-}

-- | Isomorphisms between a newtype, or a container, and what it holds.
module Control.Lens.Wrapped
  ( Wrapped (..), Rewrapped, Rewrapping, _Wrapped, _Unwrapped, _Unwrapped', _Wrapping, _Wrapping'
  , _Unwrapping, _Unwrapping', op, ala, alaf, pattern Wrapped, pattern Unwrapped
  ) where

import Control.Applicative (ZipList (..))
import Control.Lens.Getter
import Control.Lens.Iso
import Control.Lens.Review
import Control.Monad.Trans.Except (ExceptT (..), runExceptT)
import Control.Monad.Trans.Maybe (MaybeT (..))
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.State.Lazy (StateT (..))
import Data.Foldable (toList)
import Data.Functor.Compose
import Data.Functor.Identity
import Data.IntMap (IntMap)
import Data.IntMap qualified as IntMap
import Data.Kind (Type)
import Data.Map (Map)
import Data.Map qualified as Map
import Data.Monoid
import Data.Ord (Down (..))
import Data.Semigroup (Max (..), Min (..))
import Data.Sequence (Seq)
import Data.Sequence qualified as Seq
import Data.Set (Set)
import Data.Set qualified as Set

class Wrapped s where
  type Unwrapped s :: Type
  _Wrapped' :: Iso' s (Unwrapped s)

-- | What is taken out of an @s@ can be put back into a @t@.
class Wrapped s => Rewrapped s (t :: Type)

class (Rewrapped s t, Rewrapped t s) => Rewrapping s t

instance (Rewrapped s t, Rewrapped t s) => Rewrapping s t

pattern Wrapped :: Rewrapped s s => Unwrapped s -> s
pattern Wrapped inner <- (view _Wrapped' -> inner)
  where
    Wrapped inner = _Wrapped' # inner

pattern Unwrapped :: Rewrapped t t => t -> Unwrapped t
pattern Unwrapped outer <- (review _Wrapped' -> outer)
  where
    Unwrapped outer = outer ^. _Wrapped'

_Wrapped :: Rewrapping s t => Iso s t (Unwrapped s) (Unwrapped t)
_Wrapped = iso (view _Wrapped') (review _Wrapped')

_Unwrapped :: Rewrapping s t => Iso (Unwrapped t) (Unwrapped s) t s
_Unwrapped = from _Wrapped

_Unwrapped' :: Wrapped s => Iso' (Unwrapped s) s
_Unwrapped' = from _Wrapped'

-- | The constructor serves only to say which type is meant, here and below.
_Wrapping :: Rewrapping s t => (Unwrapped s -> s) -> Iso s t (Unwrapped s) (Unwrapped t)
_Wrapping _ = _Wrapped

_Wrapping' :: Wrapped s => (Unwrapped s -> s) -> Iso' s (Unwrapped s)
_Wrapping' _ = _Wrapped'

_Unwrapping :: Rewrapping s t => (Unwrapped s -> s) -> Iso (Unwrapped t) (Unwrapped s) t s
_Unwrapping _ = _Unwrapped

_Unwrapping' :: Wrapped s => (Unwrapped s -> s) -> Iso' (Unwrapped s) s
_Unwrapping' _ = _Unwrapped'

op :: Wrapped s => (Unwrapped s -> s) -> s -> Unwrapped s
op _ = view _Wrapped'

ala ::
  (Functor f, Rewrapping s t) => (Unwrapped s -> s) -> ((Unwrapped t -> t) -> f s) -> f (Unwrapped s)
ala constructor = au (_Wrapping constructor)

alaf ::
  (Functor f, Functor g, Rewrapping s t) =>
  (Unwrapped s -> s) -> (f t -> g s) -> f (Unwrapped t) -> g (Unwrapped s)
alaf constructor = auf (_Wrapping constructor)

instance Wrapped All where
  type Unwrapped All = Bool
  _Wrapped' = iso getAll All

instance t ~ All => Rewrapped All t

instance Wrapped Any where
  type Unwrapped Any = Bool
  _Wrapped' = iso getAny Any

instance t ~ Any => Rewrapped Any t

instance Wrapped (Sum a) where
  type Unwrapped (Sum a) = a
  _Wrapped' = iso getSum Sum

instance t ~ Sum b => Rewrapped (Sum a) t

instance Wrapped (Product a) where
  type Unwrapped (Product a) = a
  _Wrapped' = iso getProduct Product

instance t ~ Product b => Rewrapped (Product a) t

instance Wrapped (First a) where
  type Unwrapped (First a) = Maybe a
  _Wrapped' = iso getFirst First

instance t ~ First b => Rewrapped (First a) t

instance Wrapped (Last a) where
  type Unwrapped (Last a) = Maybe a
  _Wrapped' = iso getLast Last

instance t ~ Last b => Rewrapped (Last a) t

instance Wrapped (Dual a) where
  type Unwrapped (Dual a) = a
  _Wrapped' = iso getDual Dual

instance t ~ Dual b => Rewrapped (Dual a) t

instance Wrapped (Endo a) where
  type Unwrapped (Endo a) = a -> a
  _Wrapped' = iso appEndo Endo

instance t ~ Endo b => Rewrapped (Endo a) t

instance Wrapped (Min a) where
  type Unwrapped (Min a) = a
  _Wrapped' = iso getMin Min

instance t ~ Min b => Rewrapped (Min a) t

instance Wrapped (Max a) where
  type Unwrapped (Max a) = a
  _Wrapped' = iso getMax Max

instance t ~ Max b => Rewrapped (Max a) t

instance Wrapped (Down a) where
  type Unwrapped (Down a) = a
  _Wrapped' = iso getDown Down

instance t ~ Down b => Rewrapped (Down a) t

instance Wrapped (Identity a) where
  type Unwrapped (Identity a) = a
  _Wrapped' = iso runIdentity Identity

instance t ~ Identity b => Rewrapped (Identity a) t

instance Wrapped (Const a x) where
  type Unwrapped (Const a x) = a
  _Wrapped' = iso getConst Const

instance t ~ Const b y => Rewrapped (Const a x) t

instance Wrapped (ZipList a) where
  type Unwrapped (ZipList a) = [a]
  _Wrapped' = iso getZipList ZipList

instance t ~ ZipList b => Rewrapped (ZipList a) t

instance Wrapped (Compose f g a) where
  type Unwrapped (Compose f g a) = f (g a)
  _Wrapped' = iso getCompose Compose

instance t ~ Compose f' g' b => Rewrapped (Compose f g a) t

instance Wrapped (MaybeT m a) where
  type Unwrapped (MaybeT m a) = m (Maybe a)
  _Wrapped' = iso runMaybeT MaybeT

instance t ~ MaybeT n b => Rewrapped (MaybeT m a) t

instance Wrapped (ExceptT e m a) where
  type Unwrapped (ExceptT e m a) = m (Either e a)
  _Wrapped' = iso runExceptT ExceptT

instance t ~ ExceptT e' n b => Rewrapped (ExceptT e m a) t

instance Wrapped (ReaderT r m a) where
  type Unwrapped (ReaderT r m a) = r -> m a
  _Wrapped' = iso runReaderT ReaderT

instance t ~ ReaderT r' n b => Rewrapped (ReaderT r m a) t

instance Wrapped (StateT s m a) where
  type Unwrapped (StateT s m a) = s -> m (a, s)
  _Wrapped' = iso runStateT StateT

instance t ~ StateT s' n b => Rewrapped (StateT s m a) t

instance Wrapped (Seq a) where
  type Unwrapped (Seq a) = [a]
  _Wrapped' = iso toList Seq.fromList

instance t ~ Seq b => Rewrapped (Seq a) t

instance Ord a => Wrapped (Set a) where
  type Unwrapped (Set a) = [a]
  _Wrapped' = iso Set.toAscList Set.fromList

instance (t ~ Set b, Ord a) => Rewrapped (Set a) t

instance Ord k => Wrapped (Map k a) where
  type Unwrapped (Map k a) = [(k, a)]
  _Wrapped' = iso Map.toAscList Map.fromList

instance (t ~ Map k' b, Ord k) => Rewrapped (Map k a) t

instance Wrapped (IntMap a) where
  type Unwrapped (IntMap a) = [(Int, a)]
  _Wrapped' = iso IntMap.toAscList IntMap.fromList

instance t ~ IntMap b => Rewrapped (IntMap a) t
