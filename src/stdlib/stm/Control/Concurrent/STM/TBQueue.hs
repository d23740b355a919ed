-- | Queues with a capacity: a writer waits while the queue is full.
module Control.Concurrent.STM.TBQueue
  ( TBQueue, newTBQueue, newTBQueueIO, readTBQueue, tryReadTBQueue, flushTBQueue
  , peekTBQueue, tryPeekTBQueue, writeTBQueue, unGetTBQueue
  , lengthTBQueue, isEmptyTBQueue, isFullTBQueue
  ) where

import Control.Concurrent.STM.TQueue
import Control.Concurrent.STM.TVar
import Control.Monad (unless)
import Control.Monad.STM
import Numeric.Natural (Natural)
import Thunkbook.STM (attempt)

data TBQueue a = TBQueue {capacity :: !Natural, size :: !(TVar Natural), items :: !(TQueue a)}
  deriving (Eq)

newTBQueue :: Natural -> STM (TBQueue a)
newTBQueue limit = TBQueue limit <$> newTVar 0 <*> newTQueue

newTBQueueIO :: Natural -> IO (TBQueue a)
newTBQueueIO limit = TBQueue limit <$> newTVarIO 0 <*> newTQueueIO

readTBQueue :: TBQueue a -> STM a
readTBQueue queue = readTQueue (items queue) <* modifyTVar' (size queue) (subtract 1)

tryReadTBQueue :: TBQueue a -> STM (Maybe a)
tryReadTBQueue = attempt . readTBQueue

flushTBQueue :: TBQueue a -> STM [a]
flushTBQueue queue = do
  flushed <- flushTQueue (items queue)
  flushed <$ unless (null flushed) (writeTVar (size queue) 0)

peekTBQueue :: TBQueue a -> STM a
peekTBQueue = peekTQueue . items

tryPeekTBQueue :: TBQueue a -> STM (Maybe a)
tryPeekTBQueue = tryPeekTQueue . items

writeTBQueue :: TBQueue a -> a -> STM ()
writeTBQueue queue item = reserve queue >> writeTQueue (items queue) item

unGetTBQueue :: TBQueue a -> a -> STM ()
unGetTBQueue queue item = reserve queue >> unGetTQueue (items queue) item

reserve :: TBQueue a -> STM ()
reserve queue = do
  isFull <- isFullTBQueue queue
  if isFull then retry else modifyTVar' (size queue) (+ 1)

lengthTBQueue :: TBQueue a -> STM Natural
lengthTBQueue = readTVar . size

isEmptyTBQueue :: TBQueue a -> STM Bool
isEmptyTBQueue = isEmptyTQueue . items

isFullTBQueue :: TBQueue a -> STM Bool
isFullTBQueue queue = (>= capacity queue) <$> lengthTBQueue queue
