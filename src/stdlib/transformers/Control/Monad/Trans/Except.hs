-- | Computations that may stop with an error.
module Control.Monad.Trans.Except
  ( Except, except, runExcept, mapExcept, withExcept, ExceptT (..), runExceptT, mapExceptT
  , withExceptT, throwE, catchE, handleE, tryE, finallyE, liftCallCC, liftListen, liftPass
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity

newtype ExceptT e m a = ExceptT (m (Either e a))

type Except e = ExceptT e Identity

except :: Monad m => Either e a -> ExceptT e m a
except outcome = ExceptT (return outcome)

runExcept :: Except e a -> Either e a
runExcept action = runIdentity (runExceptT action)

mapExcept :: (Either e a -> Either e' b) -> Except e a -> Except e' b
mapExcept change = mapExceptT (fmap change)

withExcept :: (e -> e') -> Except e a -> Except e' a
withExcept = withExceptT

runExceptT :: ExceptT e m a -> m (Either e a)
runExceptT (ExceptT action) = action

mapExceptT :: (m (Either e a) -> n (Either e' b)) -> ExceptT e m a -> ExceptT e' n b
mapExceptT change action = ExceptT (change (runExceptT action))

withExceptT :: Functor m => (e -> e') -> ExceptT e m a -> ExceptT e' m a
withExceptT change = mapExceptT (fmap (either (Left . change) Right))

throwE :: Monad m => e -> ExceptT e m a
throwE e = except (Left e)

-- | Goes on in one way after an error and in another after a result.
branch ::
  Monad m => ExceptT e m a -> (e -> ExceptT e' m b) -> (a -> ExceptT e' m b) -> ExceptT e' m b
branch action failed succeeded = ExceptT $
  runExceptT action >>= \outcome -> case outcome of
    Left e -> runExceptT (failed e)
    Right a -> runExceptT (succeeded a)

catchE :: Monad m => ExceptT e m a -> (e -> ExceptT e' m a) -> ExceptT e' m a
catchE action handler = branch action handler return

handleE :: Monad m => (e -> ExceptT e' m a) -> ExceptT e m a -> ExceptT e' m a
handleE = flip catchE

tryE :: Monad m => ExceptT e m a -> ExceptT e m (Either e a)
tryE action = lift (runExceptT action)

finallyE :: Monad m => ExceptT e m a -> ExceptT e m () -> ExceptT e m a
finallyE action cleanup = tryE action >>= \outcome -> cleanup >> except outcome

instance Functor m => Functor (ExceptT e m) where
  fmap f = mapExceptT (fmap (fmap f))

instance Foldable f => Foldable (ExceptT e f) where
  foldMap f action = foldMap (foldMap f) (runExceptT action)

instance Traversable f => Traversable (ExceptT e f) where
  traverse f action = ExceptT <$> traverse (traverse f) (runExceptT action)

instance (Functor m, Monad m) => Applicative (ExceptT e m) where
  pure a = except (Right a)
  (<*>) = ap
  first *> second = first >>= \_ -> second

instance Monad m => Monad (ExceptT e m) where
  action >>= continue = branch action throwE continue

instance MonadFail m => MonadFail (ExceptT e m) where
  fail message = ExceptT (fail message)

instance (Functor m, Monad m, Monoid e) => Alternative (ExceptT e m) where
  empty = throwE mempty
  first <|> second = first `catchE` \e -> withExceptT (mappend e) second

instance (Monad m, Monoid e) => MonadPlus (ExceptT e m)

instance MonadFix m => MonadFix (ExceptT e m) where
  mfix body = ExceptT (mfix (\outcome -> runExceptT (body (either failed id outcome))))
    where
      failed _ = error "mfix (ExceptT): inner computation returned Left value"

instance MonadTrans (ExceptT e) where
  lift action = ExceptT (action >>= \a -> return (Right a))

instance MonadIO m => MonadIO (ExceptT e m) where
  liftIO action = lift (liftIO action)

instance (Eq e, Eq1 m) => Eq1 (ExceptT e m) where
  liftEq same (ExceptT left) (ExceptT right) = liftEq (liftEq same) left right

instance (Ord e, Ord1 m) => Ord1 (ExceptT e m) where
  liftCompare order (ExceptT left) (ExceptT right) =
    liftCompare (liftCompare order) left right

instance (Show e, Show1 m) => Show1 (ExceptT e m) where
  liftShowsPrec showsA showsAs precedence (ExceptT inner) =
    showsUnaryWith (liftShowsPrec showsInner showsInners) "ExceptT" precedence inner
    where
      showsInner = liftShowsPrec showsA showsAs
      showsInners = liftShowList showsA showsAs

instance (Read e, Read1 m) => Read1 (ExceptT e m) where
  liftReadsPrec readsA readsAs =
    readsData (readsUnaryWith (liftReadsPrec readsInner readsInners) "ExceptT" ExceptT)
    where
      readsInner = liftReadsPrec readsA readsAs
      readsInners = liftReadList readsA readsAs

instance (Eq e, Eq1 m, Eq a) => Eq (ExceptT e m a) where
  (==) = eq1

instance (Ord e, Ord1 m, Ord a) => Ord (ExceptT e m a) where
  compare = compare1

instance (Show e, Show1 m, Show a) => Show (ExceptT e m a) where
  showsPrec = showsPrec1

instance (Read e, Read1 m, Read a) => Read (ExceptT e m a) where
  readsPrec = readsPrec1

liftCallCC :: CallCC m (Either e a) (Either e b) -> CallCC (ExceptT e m) a b
liftCallCC callCC body = ExceptT (callCC (\escape -> runExceptT (body (ExceptT . escape . Right))))

liftListen :: Monad m => Listen w m (Either e a) -> Listen w (ExceptT e m) a
liftListen listen = mapExceptT (fmap (\(outcome, w) -> fmap (,w) outcome) . listen)

liftPass :: Monad m => Pass w m (Either e a) -> Pass w (ExceptT e m) a
liftPass pass =
  mapExceptT (pass . fmap (\outcome -> (fmap fst outcome, either (const id) snd outcome)))
