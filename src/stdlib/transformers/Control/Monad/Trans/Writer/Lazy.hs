-- | Lazy writer monads. Sequencing does not wait for the previous step's pair, so a result can be
-- used while it is still being produced.
module Control.Monad.Trans.Writer.Lazy
  ( Writer, writer, runWriter, execWriter, mapWriter, WriterT (..), execWriterT, mapWriterT
  , tell, listen, listens, pass, censor, liftCallCC, liftCatch
  ) where

import Control.Applicative
import Control.Monad
import Control.Monad.Fix
import Control.Monad.IO.Class
import Control.Monad.Signatures
import Control.Monad.Trans.Class
import Data.Functor.Classes
import Data.Functor.Identity

newtype WriterT w m a = WriterT {runWriterT :: m (a, w)}

type Writer w = WriterT w Identity

writer :: Monad m => (a, w) -> WriterT w m a
writer result = WriterT (return result)

runWriter :: Writer w a -> (a, w)
runWriter action = runIdentity (runWriterT action)

execWriter :: Writer w a -> w
execWriter action = snd (runWriter action)

mapWriter :: ((a, w) -> (b, w')) -> Writer w a -> Writer w' b
mapWriter change = mapWriterT (fmap change)

execWriterT :: Monad m => WriterT w m a -> m w
execWriterT action = runWriterT action >>= \ ~(_, w) -> return w

mapWriterT :: (m (a, w) -> n (b, w')) -> WriterT w m a -> WriterT w' n b
mapWriterT change action = WriterT (change (runWriterT action))

tell :: Monad m => w -> WriterT w m ()
tell w = writer ((), w)

listen :: Monad m => WriterT w m a -> WriterT w m (a, w)
listen = listens id

listens :: Monad m => (w -> b) -> WriterT w m a -> WriterT w m (a, b)
listens view = mapWriterT (>>= \ ~(a, w) -> return ((a, view w), w))

pass :: Monad m => WriterT w m (a, w -> w) -> WriterT w m a
pass = mapWriterT (>>= \ ~((a, change), w) -> return (a, change w))

censor :: Monad m => (w -> w) -> WriterT w m a -> WriterT w m a
censor change = mapWriterT (>>= \ ~(a, w) -> return (a, change w))

instance Functor m => Functor (WriterT w m) where
  fmap f = mapWriterT (fmap (\ ~(a, w) -> (f a, w)))

instance Foldable f => Foldable (WriterT w f) where
  foldMap f action = foldMap (\(a, _) -> f a) (runWriterT action)
  null action = null (runWriterT action)
  length action = length (runWriterT action)

instance Traversable f => Traversable (WriterT w f) where
  traverse f action = WriterT <$> traverse (\(a, w) -> fmap (,w) (f a)) (runWriterT action)

instance (Monoid w, Applicative m) => Applicative (WriterT w m) where
  pure a = WriterT (pure (a, mempty))
  WriterT first <*> WriterT second = WriterT (liftA2 combine first second)
    where
      combine ~(f, earlier) ~(a, later) = (f a, earlier `mappend` later)

instance (Monoid w, Monad m) => Monad (WriterT w m) where
  action >>= continue = WriterT $ do
    ~(a, earlier) <- runWriterT action
    ~(b, later) <- runWriterT (continue a)
    return (b, earlier `mappend` later)

instance (Monoid w, MonadFail m) => MonadFail (WriterT w m) where
  fail message = WriterT (fail message)

instance (Monoid w, Alternative m) => Alternative (WriterT w m) where
  empty = WriterT empty
  WriterT first <|> WriterT second = WriterT (first <|> second)

instance (Monoid w, MonadPlus m) => MonadPlus (WriterT w m)

instance (Monoid w, MonadFix m) => MonadFix (WriterT w m) where
  mfix body = WriterT (mfix (\result -> runWriterT (body (fst result))))

instance Monoid w => MonadTrans (WriterT w) where
  lift action = WriterT (action >>= \a -> return (a, mempty))

instance (Monoid w, MonadIO m) => MonadIO (WriterT w m) where
  liftIO action = lift (liftIO action)

instance (Eq w, Eq1 m) => Eq1 (WriterT w m) where
  liftEq same (WriterT left) (WriterT right) = liftEq (liftEq2 same (==)) left right

instance (Ord w, Ord1 m) => Ord1 (WriterT w m) where
  liftCompare order (WriterT left) (WriterT right) =
    liftCompare (liftCompare2 order compare) left right

instance (Show w, Show1 m) => Show1 (WriterT w m) where
  liftShowsPrec showsA showsAs precedence (WriterT inner) =
    showsUnaryWith (liftShowsPrec showsInner showsInners) "WriterT" precedence inner
    where
      showsInner = liftShowsPrec2 showsA showsAs showsPrec showList
      showsInners = liftShowList2 showsA showsAs showsPrec showList

instance (Read w, Read1 m) => Read1 (WriterT w m) where
  liftReadsPrec readsA readsAs =
    readsData (readsUnaryWith (liftReadsPrec readsInner readsInners) "WriterT" WriterT)
    where
      readsInner = liftReadsPrec2 readsA readsAs readsPrec readList
      readsInners = liftReadList2 readsA readsAs readsPrec readList

instance (Eq w, Eq1 m, Eq a) => Eq (WriterT w m a) where
  (==) = eq1

instance (Ord w, Ord1 m, Ord a) => Ord (WriterT w m a) where
  compare = compare1

instance (Show w, Show1 m, Show a) => Show (WriterT w m a) where
  showsPrec = showsPrec1

instance (Read w, Read1 m, Read a) => Read (WriterT w m a) where
  readsPrec = readsPrec1

liftCallCC :: Monoid w => CallCC m (a, w) (b, w) -> CallCC (WriterT w m) a b
liftCallCC callCC body = WriterT $
  callCC (\escape -> runWriterT (body (\a -> WriterT (escape (a, mempty)))))

liftCatch :: Catch e m (a, w) -> Catch e (WriterT w m) a
liftCatch catch action handler = WriterT (catch (runWriterT action) (runWriterT . handler))
