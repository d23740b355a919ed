{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Running an action on one part of a larger state or environment.
module Control.Lens.Zoom (Zoom (..), Zoomed, Magnify (..), Magnified) where

import Control.Lens.Type
import Control.Monad.Reader.Class (MonadReader)
import Control.Monad.State.Class (MonadState)
import Control.Monad.Trans.Except
import Control.Monad.Trans.Identity
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.RWS.Lazy qualified as Lazy
import Control.Monad.Trans.RWS.Strict qualified as Strict
import Control.Monad.Trans.Reader (ReaderT (..))
import Control.Monad.Trans.State.Lazy qualified as Lazy
import Control.Monad.Trans.State.Strict qualified as Strict
import Control.Monad.Trans.Writer.Lazy qualified as Lazy
import Control.Monad.Trans.Writer.Strict qualified as Strict
import Data.Functor.Const
import Data.Functor.Contravariant
import Data.Kind (Type)
import Data.Monoid (Ap (..))
import Data.Tuple (swap)

infixr 2 `zoom`, `magnify`

-- | The functor that an optic must suit. Given a monad's result, it holds the monad's state.
type family Zoomed (m :: Type -> Type) :: Type -> Type -> Type

type family Magnified (m :: Type -> Type) :: Type -> Type -> Type

class (MonadState s m, MonadState t n) => Zoom m n s t | m -> s, n -> t, m t -> n, n s -> m where
  zoom :: LensLike' (Zoomed m c) t s -> m c -> n c

class (Magnified m ~ Magnified n, MonadReader b m, MonadReader a n) =>
  Magnify m n b a | m -> b, n -> a, m a -> n, n b -> m where
  magnify ::
    ((Functor (Magnified m c), Contravariant (Magnified m c)) => LensLike' (Magnified m c) a b) ->
    m c -> n c

-- | With several targets, the results are joined as a monoid.
newtype Focusing m c a = Focusing {unfocusing :: m (c, a)}
  deriving (Functor)

instance (Monad m, Monoid c) => Applicative (Focusing m c) where
  pure a = Focusing (return (mempty, a))
  Focusing function <*> Focusing argument = Focusing (liftA2 (<*>) function argument)

newtype FocusingWith w m c a = FocusingWith {unfocusingWith :: m (c, a, w)}
  deriving (Functor)

instance (Monad m, Monoid c, Monoid w) => Applicative (FocusingWith w m c) where
  pure a = FocusingWith (return (mempty, a, mempty))
  FocusingWith function <*> FocusingWith argument = FocusingWith (liftA2 joined function argument)
    where
      joined (c, f, w) (d, a, v) = (c <> d, f a, w <> v)

-- | For a transformer that wraps each result in a functor, such as Maybe.
newtype FocusingOn (f :: Type -> Type) k (c :: Type) (a :: Type) =
  FocusingOn {unfocusingOn :: k (Ap f c) a}

deriving instance Functor (k (Ap f c)) => Functor (FocusingOn f k c)

deriving instance Applicative (k (Ap f c)) => Applicative (FocusingOn f k c)

zoomInside ::
  Zoom m n s t => LensLike' (FocusingOn f (Zoomed m) c) t s -> m (f c) -> n (f c)
zoomInside optic action =
  getAp <$> zoom (\visit -> unfocusingOn . optic (FocusingOn . visit)) (Ap <$> action)

-- | A reader's result, with the environment as a phantom.
newtype Effect m c a = Effect {getEffect :: m c}
  deriving (Functor)

instance Contravariant (Effect m c) where
  contramap _ (Effect action) = Effect action

instance (Monad m, Monoid c) => Applicative (Effect m c) where
  pure _ = Effect (return mempty)
  Effect earlier <*> Effect later = Effect (liftA2 (<>) earlier later)

type instance Zoomed (Lazy.StateT s z) = Focusing z

instance Monad z => Zoom (Lazy.StateT s z) (Lazy.StateT t z) s t where
  zoom optic action = Lazy.StateT (unfocusing . optic (Focusing . Lazy.runStateT action))

type instance Zoomed (Lazy.RWST r w s z) = FocusingWith w z

instance (Monoid w, Monad z) => Zoom (Lazy.RWST r w s z) (Lazy.RWST r w t z) s t where
  zoom optic action =
    Lazy.RWST (\r -> unfocusingWith . optic (FocusingWith . Lazy.runRWST action r))

type instance Zoomed (Lazy.WriterT w m) = FocusingOn ((,) w) (Zoomed m)

instance (Monoid w, Zoom m n s t) => Zoom (Lazy.WriterT w m) (Lazy.WriterT w n) s t where
  zoom optic = Lazy.mapWriterT (fmap swap . zoomInside optic . fmap swap)

type instance Zoomed (Strict.StateT s z) = Focusing z

instance Monad z => Zoom (Strict.StateT s z) (Strict.StateT t z) s t where
  zoom optic action = Strict.StateT (unfocusing . optic (Focusing . Strict.runStateT action))

type instance Zoomed (Strict.RWST r w s z) = FocusingWith w z

instance (Monoid w, Monad z) => Zoom (Strict.RWST r w s z) (Strict.RWST r w t z) s t where
  zoom optic action =
    Strict.RWST (\r -> unfocusingWith . optic (FocusingWith . Strict.runRWST action r))

type instance Zoomed (Strict.WriterT w m) = FocusingOn ((,) w) (Zoomed m)

instance (Monoid w, Zoom m n s t) => Zoom (Strict.WriterT w m) (Strict.WriterT w n) s t where
  zoom optic = Strict.mapWriterT (fmap swap . zoomInside optic . fmap swap)

type instance Zoomed (ReaderT e m) = Zoomed m

instance Zoom m n s t => Zoom (ReaderT e m) (ReaderT e n) s t where
  zoom optic action = ReaderT (zoom optic . runReaderT action)

type instance Zoomed (IdentityT m) = Zoomed m

instance Zoom m n s t => Zoom (IdentityT m) (IdentityT n) s t where
  zoom optic = mapIdentityT (zoom optic)

type instance Zoomed (MaybeT m) = FocusingOn Maybe (Zoomed m)

instance Zoom m n s t => Zoom (MaybeT m) (MaybeT n) s t where
  zoom optic = mapMaybeT (zoomInside optic)

type instance Zoomed (ExceptT e m) = FocusingOn (Either e) (Zoomed m)

instance Zoom m n s t => Zoom (ExceptT e m) (ExceptT e n) s t where
  zoom optic = mapExceptT (zoomInside optic)

type instance Magnified ((->) b) = Const

instance Magnify ((->) b) ((->) a) b a where
  magnify optic action = getConst . optic (Const . action)

type instance Magnified (ReaderT b m) = Effect m

instance Monad m => Magnify (ReaderT b m) (ReaderT a m) b a where
  magnify optic action = ReaderT (getEffect . optic (Effect . runReaderT action))
