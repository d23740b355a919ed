-- | Unbounded first-in, first-out queues. Each operation takes amortised constant time.
module Control.Concurrent.STM.TQueue
  ( TQueue, newTQueue, newTQueueIO, readTQueue, tryReadTQueue, flushTQueue
  , peekTQueue, tryPeekTQueue, writeTQueue, unGetTQueue, isEmptyTQueue
  ) where

import Control.Concurrent.STM.TVar
import Control.Monad.STM
import Thunkbook.STM (attempt)

newtype TQueue a = TQueue (TVar (Items a))
  deriving (Eq)

-- | The oldest items in order, then the newest in reverse. The first list runs out last.
data Items a = Items ![a] ![a]

items :: [a] -> [a] -> Items a
items [] newest = Items (reverse newest) []
items oldest newest = Items oldest newest

newTQueue :: STM (TQueue a)
newTQueue = TQueue <$> newTVar (Items [] [])

newTQueueIO :: IO (TQueue a)
newTQueueIO = TQueue <$> newTVarIO (Items [] [])

readTQueue :: TQueue a -> STM a
readTQueue (TQueue contents) = do
  Items oldest newest <- readTVar contents
  case oldest of
    [] -> retry
    first : rest -> first <$ (writeTVar contents $! items rest newest)

tryReadTQueue :: TQueue a -> STM (Maybe a)
tryReadTQueue = attempt . readTQueue

flushTQueue :: TQueue a -> STM [a]
flushTQueue (TQueue contents) = do
  Items oldest newest <- readTVar contents
  if null oldest
    then pure []
    else (oldest ++ reverse newest) <$ writeTVar contents (Items [] [])

peekTQueue :: TQueue a -> STM a
peekTQueue queue = tryPeekTQueue queue >>= maybe retry pure

tryPeekTQueue :: TQueue a -> STM (Maybe a)
tryPeekTQueue (TQueue contents) = do
  Items oldest _ <- readTVar contents
  pure $ case oldest of
    [] -> Nothing
    first : _ -> Just first

writeTQueue :: TQueue a -> a -> STM ()
writeTQueue (TQueue contents) item =
  modifyTVar' contents (\(Items oldest newest) -> items oldest (item : newest))

unGetTQueue :: TQueue a -> a -> STM ()
unGetTQueue (TQueue contents) item =
  modifyTVar' contents (\(Items oldest newest) -> Items (item : oldest) newest)

isEmptyTQueue :: TQueue a -> STM Bool
isEmptyTQueue queue = null <$> tryPeekTQueue queue
