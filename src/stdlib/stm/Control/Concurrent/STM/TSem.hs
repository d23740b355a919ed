-- | Transactional semaphores.
module Control.Concurrent.STM.TSem (TSem, newTSem, waitTSem, signalTSem, signalTSemN) where

import Control.Concurrent.STM.TVar
import Control.Monad.STM
import Numeric.Natural (Natural)

newtype TSem = TSem (TVar Integer)
  deriving (Eq)

newTSem :: Integer -> STM TSem
newTSem !units = TSem <$> newTVar units

waitTSem :: TSem -> STM ()
waitTSem (TSem units) = do
  available <- readTVar units
  if available > 0 then writeTVar units $! available - 1 else retry

signalTSem :: TSem -> STM ()
signalTSem = signalTSemN 1

signalTSemN :: Natural -> TSem -> STM ()
signalTSemN more (TSem units) = modifyTVar' units (+ toInteger more)
