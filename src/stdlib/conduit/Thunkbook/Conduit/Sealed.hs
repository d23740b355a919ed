-- | Conduits that have been run part of the way, and can be taken up again.
module Thunkbook.Conduit.Sealed where

import Data.Void (Void)
import Data.Conduit.Internal.Conduit
import Thunkbook.Conduit.Pipe

infixr 0 $$+, $$++, $$+-, =$$+, =$$++, =$$+-
infixl 1 $=+

newtype SealedConduitT i o m r = SealedConduitT (Pipe i i o () m r)

sealConduitT :: ConduitT i o m r -> SealedConduitT i o m r
sealConduitT = SealedConduitT . toSteps

unsealConduitT :: Monad m => SealedConduitT i o m r -> ConduitT i o m r
unsealConduitT (SealedConduitT steps) = fromSteps steps

connectResumeConduit
  :: Monad m
  => SealedConduitT i o m () -> ConduitT o Void m r -> ConduitT i Void m (SealedConduitT i o m (), r)
connectResumeConduit (SealedConduitT steps) sink = ConduitT $ \after ->
  let finish rest held result = after (SealedConduitT (foldr (flip HaveOutput) rest held), result)
   in fuseSteps finish steps (toSteps sink)

connectResume
  :: Monad m => SealedConduitT () a m () -> ConduitT a Void m r -> m (SealedConduitT () a m (), r)
connectResume source = runConduit . connectResumeConduit source

($$+) :: Monad m => ConduitT () a m () -> ConduitT a Void m b -> m (SealedConduitT () a m (), b)
($$+) = connectResume . sealConduitT

($$++) :: Monad m => SealedConduitT () a m () -> ConduitT a Void m b -> m (SealedConduitT () a m (), b)
($$++) = connectResume

($$+-) :: Monad m => SealedConduitT () a m () -> ConduitT a Void m b -> m b
source $$+- sink = snd <$> connectResume source sink

($=+) :: Monad m => SealedConduitT () a m () -> ConduitT a b m () -> SealedConduitT () b m ()
source $=+ conduit = sealConduitT (unsealConduitT source .| conduit)

(=$$+)
  :: Monad m
  => ConduitT a b m () -> ConduitT b Void m r -> ConduitT a Void m (SealedConduitT a b m (), r)
(=$$+) = connectResumeConduit . sealConduitT

(=$$++)
  :: Monad m
  => SealedConduitT i o m () -> ConduitT o Void m r -> ConduitT i Void m (SealedConduitT i o m (), r)
(=$$++) = connectResumeConduit

(=$$+-) :: Monad m => SealedConduitT i o m () -> ConduitT o Void m r -> ConduitT i Void m r
conduit =$$+- sink = snd <$> connectResumeConduit conduit sink
