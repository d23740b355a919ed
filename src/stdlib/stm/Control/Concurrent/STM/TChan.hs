-- | Unbounded channels that several readers can follow, each at its own pace.
module Control.Concurrent.STM.TChan
  ( TChan, newTChan, newTChanIO, newBroadcastTChan, newBroadcastTChanIO, dupTChan, cloneTChan
  , readTChan, tryReadTChan, peekTChan, tryPeekTChan, writeTChan, unGetTChan, isEmptyTChan
  ) where

import Control.Concurrent.STM.TVar
import Control.Monad.STM
import Thunkbook.STM (attempt)

-- | A place in the sequence of messages, which is empty until a writer reaches it.
newtype Slot a = Slot (TVar (Maybe (a, Slot a)))

-- | Copies of a channel share the writer's place.
data TChan a = TChan {reader :: !(TVar (Slot a)), writer :: !(TVar (Slot a))}
  deriving (Eq)

newTChan :: STM (TChan a)
newTChan = newChannel id newTVar

newTChanIO :: IO (TChan a)
newTChanIO = newChannel id newTVarIO

newBroadcastTChan :: STM (TChan a)
newBroadcastTChan = newChannel (const unreadable) newTVar

newBroadcastTChanIO :: IO (TChan a)
newBroadcastTChanIO = newChannel (const unreadable) newTVarIO

newChannel :: Monad m => (Slot a -> Slot a) -> (forall b. b -> m (TVar b)) -> m (TChan a)
newChannel readFrom newVariable = do
  first <- Slot <$> newVariable Nothing
  TChan <$> newVariable (readFrom first) <*> newVariable first

unreadable :: a
unreadable = error "reading from a TChan created by newBroadcastTChan; use dupTChan first"

dupTChan :: TChan a -> STM (TChan a)
dupTChan = copyFrom writer

cloneTChan :: TChan a -> STM (TChan a)
cloneTChan = copyFrom reader

copyFrom :: (TChan a -> TVar (Slot a)) -> TChan a -> STM (TChan a)
copyFrom place channel = do
  ownReader <- readTVar (place channel) >>= newTVar
  pure channel {reader = ownReader}

nextMessage :: TChan a -> STM (a, Slot a)
nextMessage channel = do
  Slot slot <- readTVar (reader channel)
  readTVar slot >>= maybe retry pure

readTChan :: TChan a -> STM a
readTChan channel = do
  (message, rest) <- nextMessage channel
  message <$ writeTVar (reader channel) rest

tryReadTChan :: TChan a -> STM (Maybe a)
tryReadTChan = attempt . readTChan

peekTChan :: TChan a -> STM a
peekTChan channel = fst <$> nextMessage channel

tryPeekTChan :: TChan a -> STM (Maybe a)
tryPeekTChan = attempt . peekTChan

writeTChan :: TChan a -> a -> STM ()
writeTChan channel message = do
  next <- Slot <$> newTVar Nothing
  Slot slot <- swapTVar (writer channel) next
  writeTVar slot (Just (message, next))

unGetTChan :: TChan a -> a -> STM ()
unGetTChan channel message = do
  rest <- readTVar (reader channel)
  slot <- newTVar (Just (message, rest))
  writeTVar (reader channel) (Slot slot)

isEmptyTChan :: TChan a -> STM Bool
isEmptyTChan channel = null <$> tryPeekTChan channel
