{-# LANGUAGE DefaultSignatures #-}

-- | Pseudo-random values. A seed gives the same ones as it does with random 1.2.1.
module System.Random
  ( RandomGen (..), uniform, uniformR, Random (..), Uniform, UniformRange, Finite
  , StdGen, mkStdGen, initStdGen, getStdRandom, getStdGen, setStdGen, newStdGen, randomIO, randomRIO
  ) where

import Control.Monad.IO.Class
import Data.Bifunctor (first)
import Data.IORef
import Data.Int
import Data.Tuple (swap)
import Data.Word
import System.Random.Internal
import System.Random.SplitMix (initSMGen)
import Thunkbook.Random.Finite (Finite)

uniform :: (RandomGen g, Uniform a) => g -> (a, g)
uniform generator = runStateGen generator uniformM

uniformR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
uniformR range generator = runStateGen generator (uniformRM range)

class Random a where
  randomR :: RandomGen g => (a, a) -> g -> (a, g)
  default randomR :: (RandomGen g, UniformRange a) => (a, a) -> g -> (a, g)
  randomR = uniformR

  random :: RandomGen g => g -> (a, g)
  default random :: (RandomGen g, Uniform a) => g -> (a, g)
  random = uniform

  randomRs :: RandomGen g => (a, a) -> g -> [a]
  randomRs range = stream (randomR range)

  randoms :: RandomGen g => g -> [a]
  randoms = stream random

stream :: (g -> (a, g)) -> g -> [a]
stream draw generator = case draw generator of (!x, later) -> x : stream draw later

instance Random Int
instance Random Int8
instance Random Int16
instance Random Int32
instance Random Int64
instance Random Word
instance Random Word8
instance Random Word16
instance Random Word32
instance Random Word64
instance Random Char
instance Random Bool

instance Random Integer where
  random = first (toInteger :: Int -> Integer) . random

instance Random Double where
  random generator = first (1 -) (runStateGen generator uniformDouble01M)

instance Random Float where
  random generator = first (1 -) (runStateGen generator uniformFloat01M)

instance (Random a, Random b) => Random (a, b) where
  randomR ((lowA, lowB), (highA, highB)) = randomR (lowA, highA) `andThen` randomR (lowB, highB)
  random = random `andThen` random

instance (Random a, Random b, Random c) => Random (a, b, c) where
  randomR ((lowA, lowB, lowC), (highA, highB, highC)) =
    first flatten . randomR (((lowA, lowB), lowC), ((highA, highB), highC))
  random = first flatten . random

instance (Random a, Random b, Random c, Random d) => Random (a, b, c, d) where
  randomR (low, high) = first unnest4 . randomR (nest4 low, nest4 high)
  random = first unnest4 . random

instance (Random a, Random b, Random c, Random d, Random e) => Random (a, b, c, d, e) where
  randomR (low, high) = first unnest5 . randomR (nest5 low, nest5 high)
  random = first unnest5 . random

instance (Random a, Random b, Random c, Random d, Random e, Random f) => Random (a, b, c, d, e, f) where
  randomR (low, high) = first unnest6 . randomR (nest6 low, nest6 high)
  random = first unnest6 . random

instance (Random a, Random b, Random c, Random d, Random e, Random f, Random g) => Random (a, b, c, d, e, f, g) where
  randomR (low, high) = first unnest7 . randomR (nest7 low, nest7 high)
  random = first unnest7 . random

nest4 :: (a, b, c, d) -> (a, (b, c, d))
nest4 (a, b, c, d) = (a, (b, c, d))

unnest4 :: (a, (b, c, d)) -> (a, b, c, d)
unnest4 (a, (b, c, d)) = (a, b, c, d)

nest5 :: (a, b, c, d, e) -> (a, (b, c, d, e))
nest5 (a, b, c, d, e) = (a, (b, c, d, e))

unnest5 :: (a, (b, c, d, e)) -> (a, b, c, d, e)
unnest5 (a, (b, c, d, e)) = (a, b, c, d, e)

nest6 :: (a, b, c, d, e, f) -> (a, (b, c, d, e, f))
nest6 (a, b, c, d, e, f) = (a, (b, c, d, e, f))

unnest6 :: (a, (b, c, d, e, f)) -> (a, b, c, d, e, f)
unnest6 (a, (b, c, d, e, f)) = (a, b, c, d, e, f)

nest7 :: (a, b, c, d, e, f, g) -> (a, (b, c, d, e, f, g))
nest7 (a, b, c, d, e, f, g) = (a, (b, c, d, e, f, g))

unnest7 :: (a, (b, c, d, e, f, g)) -> (a, b, c, d, e, f, g)
unnest7 (a, (b, c, d, e, f, g)) = (a, b, c, d, e, f, g)

flatten :: ((a, b), c) -> (a, b, c)
flatten ((a, b), c) = (a, b, c)

andThen :: (g -> (a, g)) -> (g -> (b, g)) -> g -> ((a, b), g)
andThen one other generator = case one generator of (x, later) -> first (x,) (other later)

-- The global generator

initStdGen, getStdGen, newStdGen :: MonadIO m => m StdGen
initStdGen = liftIO (StdGen <$> initSMGen)
getStdGen = liftIO (readIORef theStdGen)
newStdGen = getStdRandom (swap . split)

setStdGen :: MonadIO m => StdGen -> m ()
setStdGen = liftIO . writeIORef theStdGen

getStdRandom :: MonadIO m => (StdGen -> (a, StdGen)) -> m a
getStdRandom draw = liftIO (atomicModifyIORef' theStdGen (swap . draw))

randomIO :: (Random a, MonadIO m) => m a
randomIO = getStdRandom random

randomRIO :: (Random a, MonadIO m) => (a, a) -> m a
randomRIO = getStdRandom . randomR
