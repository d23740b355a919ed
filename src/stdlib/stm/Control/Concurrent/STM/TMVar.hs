-- | A box that is empty or full, for use in transactions.
module Control.Concurrent.STM.TMVar
  ( TMVar, newTMVar, newEmptyTMVar, newTMVarIO, newEmptyTMVarIO
  , takeTMVar, putTMVar, readTMVar, writeTMVar, swapTMVar
  , tryTakeTMVar, tryPutTMVar, tryReadTMVar, isEmptyTMVar
  ) where

import Control.Concurrent.STM.TVar
import Control.Monad.STM
import Thunkbook.STM (attempt)

newtype TMVar a = TMVar (TVar (Maybe a))
  deriving (Eq)

newTMVar :: a -> STM (TMVar a)
newTMVar value = TMVar <$> newTVar (Just value)

newEmptyTMVar :: STM (TMVar a)
newEmptyTMVar = TMVar <$> newTVar Nothing

newTMVarIO :: a -> IO (TMVar a)
newTMVarIO value = TMVar <$> newTVarIO (Just value)

newEmptyTMVarIO :: IO (TMVar a)
newEmptyTMVarIO = TMVar <$> newTVarIO Nothing

takeTMVar :: TMVar a -> STM a
takeTMVar box@(TMVar contents) = readTMVar box <* writeTVar contents Nothing

putTMVar :: TMVar a -> a -> STM ()
putTMVar box value = tryPutTMVar box value >>= check

readTMVar :: TMVar a -> STM a
readTMVar box = tryReadTMVar box >>= maybe retry pure

writeTMVar :: TMVar a -> a -> STM ()
writeTMVar (TMVar contents) value = writeTVar contents (Just value)

swapTMVar :: TMVar a -> a -> STM a
swapTMVar box new = readTMVar box <* writeTMVar box new

tryTakeTMVar :: TMVar a -> STM (Maybe a)
tryTakeTMVar = attempt . takeTMVar

tryPutTMVar :: TMVar a -> a -> STM Bool
tryPutTMVar box value = do
  isEmpty <- isEmptyTMVar box
  if isEmpty then True <$ writeTMVar box value else pure False

tryReadTMVar :: TMVar a -> STM (Maybe a)
tryReadTMVar (TMVar contents) = readTVar contents

isEmptyTMVar :: TMVar a -> STM Bool
isEmptyTMVar box = null <$> tryReadTMVar box
