{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Generators that live in a monad: in its state, or in a mutable reference.
module System.Random.Stateful
  ( module System.Random, StatefulGen (..), RandomGenM (..), randomM, randomRM, splitGenM
  , StateGenM (..), runStateGen, runStateGen_, runStateGenT, runStateGenT_, runStateGenST, runStateGenST_
  , AtomicGenM (..), newAtomicGenM, applyAtomicGen, globalStdGen
  , IOGenM (..), newIOGenM, applyIOGen, STGenM (..), newSTGenM, applySTGen, runSTGen, runSTGen_
  , TGenM (..), newTGenM, newTGenMIO, applyTGen
  , Uniform (..), uniformViaFiniteM, uniformListM, UniformRange (..), uniformEnumM, uniformEnumRM
  , uniformDouble01M, uniformDoublePositive01M, uniformFloat01M, uniformFloatPositive01M
  ) where

import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.ST
import Control.Monad.State.Class (MonadState (state))
import Control.Monad.Trans.State.Strict (State, StateT, runStateT)
import Data.IORef
import Data.STRef
import Data.Tuple (swap)
import GHC.Conc.Sync (STM, TVar, newTVar, newTVarIO, readTVar, writeTVar)
import System.Random
import System.Random.Internal

class (RandomGen r, StatefulGen g m) => RandomGenM g r m | g -> r where
  applyRandomGenM :: (r -> (a, r)) -> g -> m a

randomM :: (RandomGenM g r m, Random a) => g -> m a
randomM = applyRandomGenM random

randomRM :: (RandomGenM g r m, Random a) => (a, a) -> g -> m a
randomRM range = applyRandomGenM (randomR range)

splitGenM :: RandomGenM g r m => g -> m r
splitGenM = applyRandomGenM split

uniformListM :: (StatefulGen g m, Uniform a) => Int -> g -> m [a]
uniformListM count = replicateM count . uniformM

uniformDoublePositive01M :: StatefulGen g m => g -> m Double
uniformDoublePositive01M = fmap (+ 0x1p-65) . uniformDouble01M

uniformFloatPositive01M :: StatefulGen g m => g -> m Float
uniformFloatPositive01M = fmap (+ 0x1p-33) . uniformFloat01M

-- In a monad's state

instance (RandomGen r, MonadState r m) => RandomGenM (StateGenM r) r m where
  applyRandomGenM draw _ = state draw

runStateGen_ :: RandomGen g => g -> (StateGenM g -> State g a) -> a
runStateGen_ generator = fst . runStateGen generator

runStateGenT :: RandomGen g => g -> (StateGenM g -> StateT g m a) -> m (a, g)
runStateGenT generator action = runStateT (action StateGenM) generator

runStateGenT_ :: (RandomGen g, Functor f) => g -> (StateGenM g -> StateT g f a) -> f a
runStateGenT_ generator = fmap fst . runStateGenT generator

runStateGenST :: RandomGen g => g -> (forall s. StateGenM g -> StateT g (ST s) a) -> (a, g)
runStateGenST generator action = runST (runStateGenT generator action)

runStateGenST_ :: RandomGen g => g -> (forall s. StateGenM g -> StateT g (ST s) a) -> a
runStateGenST_ generator action = fst (runStateGenST generator action)

-- In a reference that threads may share

newtype AtomicGenM g = AtomicGenM {unAtomicGenM :: IORef g}

newAtomicGenM :: MonadIO m => g -> m (AtomicGenM g)
newAtomicGenM = liftIO . fmap AtomicGenM . newIORef

applyAtomicGen :: MonadIO m => (g -> (a, g)) -> AtomicGenM g -> m a
applyAtomicGen draw (AtomicGenM reference) = liftIO (atomicModifyIORef' reference (swap . draw))

globalStdGen :: AtomicGenM StdGen
globalStdGen = AtomicGenM theStdGen

instance (RandomGen g, MonadIO m) => StatefulGen (AtomicGenM g) m where
  uniformWord32 = applyAtomicGen genWord32
  uniformWord64 = applyAtomicGen genWord64

instance (RandomGen r, MonadIO m) => RandomGenM (AtomicGenM r) r m where
  applyRandomGenM = applyAtomicGen

-- In a reference of one thread

newtype IOGenM g = IOGenM {unIOGenM :: IORef g}

newIOGenM :: MonadIO m => g -> m (IOGenM g)
newIOGenM = liftIO . fmap IOGenM . newIORef

applyIOGen :: MonadIO m => (g -> (a, g)) -> IOGenM g -> m a
applyIOGen draw (IOGenM reference) = liftIO $ do
  (x, !later) <- draw <$> readIORef reference
  x <$ writeIORef reference later

instance (RandomGen g, MonadIO m) => StatefulGen (IOGenM g) m where
  uniformWord32 = applyIOGen genWord32
  uniformWord64 = applyIOGen genWord64

instance (RandomGen r, MonadIO m) => RandomGenM (IOGenM r) r m where
  applyRandomGenM = applyIOGen

-- In ST

newtype STGenM g s = STGenM {unSTGenM :: STRef s g}

newSTGenM :: g -> ST s (STGenM g s)
newSTGenM = fmap STGenM . newSTRef

applySTGen :: (g -> (a, g)) -> STGenM g s -> ST s a
applySTGen draw (STGenM reference) = do
  (x, !later) <- draw <$> readSTRef reference
  x <$ writeSTRef reference later

runSTGen :: RandomGen g => g -> (forall s. STGenM g s -> ST s a) -> (a, g)
runSTGen generator action = runST $ do
  mutable <- newSTGenM generator
  liftM2 (,) (action mutable) (readSTRef (unSTGenM mutable))

runSTGen_ :: RandomGen g => g -> (forall s. STGenM g s -> ST s a) -> a
runSTGen_ generator action = fst (runSTGen generator action)

instance RandomGen g => StatefulGen (STGenM g s) (ST s) where
  uniformWord32 = applySTGen genWord32
  uniformWord64 = applySTGen genWord64

instance RandomGen r => RandomGenM (STGenM r s) r (ST s) where
  applyRandomGenM = applySTGen

-- In a transaction

newtype TGenM g = TGenM {unTGenM :: TVar g}

newTGenM :: g -> STM (TGenM g)
newTGenM = fmap TGenM . newTVar

newTGenMIO :: MonadIO m => g -> m (TGenM g)
newTGenMIO = liftIO . fmap TGenM . newTVarIO

applyTGen :: (g -> (a, g)) -> TGenM g -> STM a
applyTGen draw (TGenM variable) = do
  (x, !later) <- draw <$> readTVar variable
  x <$ writeTVar variable later

instance RandomGen g => StatefulGen (TGenM g) STM where
  uniformWord32 = applyTGen genWord32
  uniformWord64 = applyTGen genWord64

instance RandomGen r => RandomGenM (TGenM r) r STM where
  applyRandomGenM = applyTGen
