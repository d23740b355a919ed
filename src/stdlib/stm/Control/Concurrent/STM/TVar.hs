-- | Variables that transactions read and write.
module Control.Concurrent.STM.TVar
  ( TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar
  , modifyTVar, modifyTVar', stateTVar, swapTVar, registerDelay
  ) where

import GHC.Conc

modifyTVar :: TVar a -> (a -> a) -> STM ()
modifyTVar variable change = do
  old <- readTVar variable
  writeTVar variable (change old)

modifyTVar' :: TVar a -> (a -> a) -> STM ()
modifyTVar' variable change = do
  old <- readTVar variable
  writeTVar variable $! change old

stateTVar :: TVar s -> (s -> (a, s)) -> STM a
stateTVar variable step = do
  outcome <- step <$> readTVar variable
  fst outcome <$ writeTVar variable (snd outcome)

swapTVar :: TVar a -> a -> STM a
swapTVar variable new = readTVar variable <* writeTVar variable new
