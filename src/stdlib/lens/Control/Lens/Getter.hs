-- | Reading the one target of an optic.
module Control.Lens.Getter
  ( Getter, IndexedGetter, Getting, IndexedGetting, Const (..), Contravariant (..), to, ito
  , like, ilike, getting, (^.), view, views, use, uses, listening, listenings, (^@.), iview
  , iviews, iuse, iuses
  , ilistening, ilistenings
  ) where

import Control.Lens.Type
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Writer.Class (MonadWriter, listens)
import Data.Functor.Const
import Data.Functor.Contravariant
import Data.Profunctor
import Thunkbook.Lens.Indexed

infixl 8 ^., ^@.

type Getting r s a = (a -> Const r a) -> s -> Const r s

type IndexedGetting i m s a = Indexed i a (Const m a) -> s -> Const m s

to :: (Profunctor p, Contravariant f) => (s -> a) -> Optic' p f s a
to project = dimap project (contramap project)

ito :: (Indexable i p, Contravariant f) => (s -> (i, a)) -> Over' p f s a
ito project visit whole = contramap (snd . project) (uncurry (indexed visit) (project whole))

like :: (Profunctor p, Contravariant f, Functor f) => a -> Optic' p f s a
like a = to (const a)

ilike :: (Indexable i p, Contravariant f, Functor f) => i -> a -> Over' p f s a
ilike i a = ito (const (i, a))

getting ::
  (Profunctor p, Profunctor q, Functor f, Contravariant f) =>
  Optical p q f s t a b -> Optical' p q f s a
getting optic visit = rmap phantom (optic (rmap phantom visit))

(^.) :: s -> Getting a s a -> a
whole ^. optic = getConst (optic Const whole)

view :: MonadReader s m => Getting a s a -> m a
view optic = asks (^. optic)

views :: MonadReader s m => LensLike' (Const r) s a -> (a -> r) -> m r
views optic project = asks (getConst . optic (Const . project))

use :: MonadState s m => Getting a s a -> m a
use optic = gets (^. optic)

uses :: MonadState s m => LensLike' (Const r) s a -> (a -> r) -> m r
uses optic project = gets (views optic project)

listening :: MonadWriter w m => Getting u w u -> m a -> m (a, u)
listening optic = listens (^. optic)

listenings :: MonadWriter w m => Getting v w u -> (u -> v) -> m a -> m (a, v)
listenings optic project = listens (views optic project)

(^@.) :: s -> IndexedGetting i (i, a) s a -> (i, a)
whole ^@. optic = iview optic whole

iview :: MonadReader s m => IndexedGetting i (i, a) s a -> m (i, a)
iview optic = iviews optic (,)

iviews :: MonadReader s m => IndexedGetting i r s a -> (i -> a -> r) -> m r
iviews optic project = asks (getConst . optic (Indexed (\i a -> Const (project i a))))

iuse :: MonadState s m => IndexedGetting i (i, a) s a -> m (i, a)
iuse optic = gets (iview optic)

iuses :: MonadState s m => IndexedGetting i r s a -> (i -> a -> r) -> m r
iuses optic project = gets (iviews optic project)

ilistening :: MonadWriter w m => IndexedGetting i (i, u) w u -> m a -> m (a, (i, u))
ilistening optic = listens (iview optic)

ilistenings :: MonadWriter w m => IndexedGetting i v w u -> (i -> u -> v) -> m a -> m (a, v)
ilistenings optic project = listens (iviews optic project)
