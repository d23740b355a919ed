-- | The steps that a conduit is made of.
module Thunkbook.Conduit.Pipe
  ( Pipe (..), foldPipe, runPipe, injectLeftovers, pipe, pipeL, (>+>), (<+<), idP, stepSource
  ) where

import Control.Monad (ap, liftM)
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Trans.Class (MonadTrans (..))
import Data.Void (Void, absurd)

infixl 9 >+>
infixr 9 <+<

data Pipe l i o u m r
  = HaveOutput (Pipe l i o u m r) o
  | NeedInput (i -> Pipe l i o u m r) (u -> Pipe l i o u m r)
  | Done r
  | PipeM (m (Pipe l i o u m r))
  | Leftover (Pipe l i o u m r) l

-- | Replaces each constructor with a function, lazily, so it works on endless streams.
foldPipe
  :: Functor m
  => (z -> o -> z) -> ((i -> z) -> (u -> z) -> z) -> (r -> z) -> (m z -> z) -> (z -> l -> z)
  -> Pipe l i o u m r -> z
foldPipe onOutput onInput onDone onEffect onLeftover = walk
  where
    walk (HaveOutput rest value) = onOutput (walk rest) value
    walk (NeedInput more ended) = onInput (walk . more) (walk . ended)
    walk (Done result) = onDone result
    walk (PipeM effect) = onEffect (fmap walk effect)
    walk (Leftover rest value) = onLeftover (walk rest) value

instance Monad m => Functor (Pipe l i o u m) where
  fmap = liftM

instance Monad m => Applicative (Pipe l i o u m) where
  pure = Done
  (<*>) = ap

instance Monad m => Monad (Pipe l i o u m) where
  steps >>= continue = foldPipe HaveOutput NeedInput continue PipeM Leftover steps

instance MonadTrans (Pipe l i o u) where
  lift = PipeM . fmap Done

instance MonadIO m => MonadIO (Pipe l i o u m) where
  liftIO = lift . liftIO

runPipe :: Monad m => Pipe Void () Void () m r -> m r
runPipe steps = stepSource steps >>= either pure (absurd . fst)

-- | Runs a pipe that has nothing upstream until its next output, or its end.
stepSource :: Monad m => Pipe l i o () m r -> m (Either r (o, Pipe l i o () m r))
stepSource (HaveOutput rest value) = pure (Right (value, rest))
stepSource (NeedInput _ ended) = stepSource (ended ())
stepSource (Done result) = pure (Left result)
stepSource (PipeM effect) = effect >>= stepSource
stepSource (Leftover rest _) = stepSource rest

-- | Gives a pipe its own leftovers back, before any new input.
injectLeftovers :: Monad m => Pipe i i o u m r -> Pipe l i o u m r
injectLeftovers = holding []
  where
    holding held (HaveOutput rest value) = HaveOutput (holding held rest) value
    holding (value : held) (NeedInput more _) = holding held (more value)
    holding [] (NeedInput more ended) = NeedInput (holding [] . more) (holding [] . ended)
    holding _ (Done result) = Done result
    holding held (PipeM effect) = PipeM (fmap (holding held) effect)
    holding held (Leftover rest value) = holding (value : held) rest

pipeL :: Monad m => Pipe l a b r0 m r1 -> Pipe b b c r1 m r2 -> Pipe l a c r0 m r2
pipeL upstream = pipe upstream . injectLeftovers

pipe :: Monad m => Pipe l a b r0 m r1 -> Pipe Void b c r1 m r2 -> Pipe l a c r0 m r2
pipe upstream downstream = case downstream of
  HaveOutput rest value -> HaveOutput (pipe upstream rest) value
  NeedInput more ended -> demand upstream
    where
      demand (HaveOutput rest value) = pipe rest (more value)
      demand (NeedInput onInput onEnd) = NeedInput (demand . onInput) (demand . onEnd)
      demand (Done result) = pipe (Done result) (ended result)
      demand (PipeM effect) = PipeM (fmap demand effect)
      demand (Leftover rest value) = Leftover (demand rest) value
  Done result -> Done result
  PipeM effect -> PipeM (fmap (pipe upstream) effect)
  Leftover _ impossible -> absurd impossible

(>+>) :: Monad m => Pipe l a b r0 m r1 -> Pipe Void b c r1 m r2 -> Pipe l a c r0 m r2
(>+>) = pipe

(<+<) :: Monad m => Pipe Void b c r1 m r2 -> Pipe l a b r0 m r1 -> Pipe l a c r0 m r2
(<+<) = flip pipe

idP :: Monad m => Pipe l a a r m r
idP = NeedInput (HaveOutput idP) Done
