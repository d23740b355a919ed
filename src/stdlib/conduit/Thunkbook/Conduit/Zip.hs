-- | Conduits that run side by side, on one input or into one output.
module Thunkbook.Conduit.Zip where

import Control.Monad (forever)
import Control.Monad.Trans.Class (lift)
import Data.Void (Void, absurd)
import Data.Conduit.Internal.Conduit
import Thunkbook.Conduit.Pipe

-- | Gives every input to both pipes until both have ended. The left one's steps come first.
inLockstep :: Monad m => Pipe Void i o () m a -> Pipe Void i o () m b -> Pipe l i o () m (a, b)
inLockstep (Done left) (Done right) = Done (left, right)
inLockstep (PipeM effect) right = PipeM (fmap (`inLockstep` right) effect)
inLockstep left (PipeM effect) = PipeM (fmap (inLockstep left) effect)
inLockstep (HaveOutput rest value) right = HaveOutput (inLockstep rest right) value
inLockstep left (HaveOutput rest value) = HaveOutput (inLockstep left rest) value
inLockstep left right = NeedInput (both . Just) (\_ -> both Nothing)
  where
    both input = inLockstep (feed input left) (feed input right)

-- | Answers a pipe that waits for input, and leaves any other as it is.
feed :: Maybe i -> Pipe l i o () m r -> Pipe l i o () m r
feed input (NeedInput more ended) = maybe (ended ()) more input
feed _ other = other

zipConduits :: Monad m => ConduitT i o m a -> ConduitT i o m b -> ConduitT i o m (a, b)
zipConduits left right =
  fromSteps (inLockstep (injectLeftovers (toSteps left)) (injectLeftovers (toSteps right)))

zipConduitApp :: Monad m => ConduitT i o m (x -> y) -> ConduitT i o m x -> ConduitT i o m y
zipConduitApp functions = fmap (uncurry ($)) . zipConduits functions

zipSinks :: Monad m => ConduitT i Void m r -> ConduitT i Void m r' -> ConduitT i Void m (r, r')
zipSinks = zipConduits

zipSources :: Monad m => ConduitT () a m () -> ConduitT () b m () -> ConduitT () (a, b) m ()
zipSources = zipSourcesApp . mapOutput (,)

-- | Both sources make their effects before either's output is looked at.
zipSourcesApp :: Monad m => ConduitT () (a -> b) m () -> ConduitT () a m () -> ConduitT () b m ()
zipSourcesApp functions arguments = pair (toSteps (toProducer functions)) (toSteps (toProducer arguments))
  where
    pair (Done _) _ = pure ()
    pair _ (Done _) = pure ()
    pair (HaveOutput lefts f) (HaveOutput rights value) = yield (f value) *> pair lefts rights
    pair left right = do
      movedLeft <- advance left
      movedRight <- advance right
      pair movedLeft movedRight

    advance (PipeM effect) = lift effect
    advance other = pure other

mergeSource :: Monad m => ConduitT () i m () -> ConduitT a (i, a) m ()
mergeSource = from . toSteps
  where
    from labels = receive (pure ()) $ \value ->
      lift (stepSource labels) >>= either pure (\(label, rest) -> yield (label, value) *> from rest)

passthroughSink :: Monad m => ConduitT i Void m r -> (r -> m ()) -> ConduitT i i m ()
passthroughSink sink finish = holding Nothing (injectLeftovers (toSteps sink))
  where
    holding held (PipeM effect) = mapM_ yield held *> lift effect >>= holding Nothing
    holding held (Done result) = mapM_ yield held *> lift (finish result) *> awaitForever yield
    holding _ (HaveOutput _ impossible) = absurd impossible
    holding held waiting = mapM_ yield held *> await >>= \input -> holding input (feed input waiting)

newtype ZipSource m o = ZipSource {getZipSource :: ConduitT () o m ()}

instance Monad m => Functor (ZipSource m) where
  fmap f = ZipSource . mapOutput f . getZipSource

instance Monad m => Applicative (ZipSource m) where
  pure = ZipSource . forever . yield
  ZipSource functions <*> ZipSource arguments = ZipSource (zipSourcesApp functions arguments)

newtype ZipSink i m r = ZipSink {getZipSink :: ConduitT i Void m r}

instance Monad m => Functor (ZipSink i m) where
  fmap f = ZipSink . fmap f . getZipSink

instance Monad m => Applicative (ZipSink i m) where
  pure = ZipSink . pure
  ZipSink functions <*> ZipSink arguments = ZipSink (zipConduitApp functions arguments)

newtype ZipConduit i o m r = ZipConduit {getZipConduit :: ConduitT i o m r}

instance Functor (ZipConduit i o m) where
  fmap f = ZipConduit . fmap f . getZipConduit

instance Monad m => Applicative (ZipConduit i o m) where
  pure = ZipConduit . pure
  ZipConduit functions <*> ZipConduit arguments = ZipConduit (zipConduitApp functions arguments)

sequenceSources :: (Traversable f, Monad m) => f (ConduitT () o m ()) -> ConduitT () (f o) m ()
sequenceSources = getZipSource . traverse ZipSource

sequenceSinks :: (Traversable f, Monad m) => f (ConduitT i Void m r) -> ConduitT i Void m (f r)
sequenceSinks = sequenceConduits

sequenceConduits :: (Traversable f, Monad m) => f (ConduitT i o m r) -> ConduitT i o m (f r)
sequenceConduits = getZipConduit . traverse ZipConduit
