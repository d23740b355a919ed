-- | Unbounded channels.
module Control.Concurrent.Chan
  ( Chan, newChan, writeChan, readChan, dupChan, getChanContents, writeList2Chan
  ) where

import Control.Concurrent.MVar
import GHC.IO (mask_, unsafeInterleaveIO)

-- | A place in the sequence of messages, which is empty until a writer reaches it.
newtype Slot a = Slot (MVar (a, Slot a))

-- | Duplicates of a channel share the writer's place.
data Chan a = Chan {reader :: !(MVar (Slot a)), writer :: !(MVar (Slot a))}
  deriving (Eq)

newChan :: IO (Chan a)
newChan = do
  first <- Slot <$> newEmptyMVar
  Chan <$> newMVar first <*> newMVar first

writeChan :: Chan a -> a -> IO ()
writeChan channel message = mask_ $ do
  next <- Slot <$> newEmptyMVar
  Slot slot <- swapMVar (writer channel) next
  putMVar slot (message, next)

readChan :: Chan a -> IO a
readChan channel = modifyMVarMasked (reader channel) $ \(Slot slot) -> do
  (message, next) <- readMVar slot
  pure (next, message)

dupChan :: Chan a -> IO (Chan a)
dupChan channel = do
  ownReader <- readMVar (writer channel) >>= newMVar
  pure channel {reader = ownReader}

getChanContents :: Chan a -> IO [a]
getChanContents channel = unsafeInterleaveIO ((:) <$> readChan channel <*> getChanContents channel)

writeList2Chan :: Chan a -> [a] -> IO ()
writeList2Chan = mapM_ . writeChan
