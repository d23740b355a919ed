-- | Semaphores whose units are taken and given several at a time. Waiters are served in order.
module Control.Concurrent.QSemN (QSemN, newQSemN, waitQSemN, signalQSemN) where

import Control.Concurrent.MVar
import Control.Monad (unless, void)
import Data.IORef
import GHC.IO (mask_)

data QSemN = QSemN
  { available :: !(IORef Int)
  , -- | Held by the first waiter, so that the others queue behind it.
    turn :: !(MVar ())
  , -- | Filled when units are given, to make the first waiter look again.
    given :: !(MVar ())
  }

newQSemN :: Int -> IO QSemN
newQSemN units
  | units < 0 = fail "newQSemN: Initial quantity must be non-negative"
  | otherwise = QSemN <$> newIORef units <*> newMVar () <*> newEmptyMVar

waitQSemN :: QSemN -> Int -> IO ()
waitQSemN semaphore wanted = withMVarMasked (turn semaphore) (const acquire)
  where
    acquire = do
      taken <- atomicModifyIORef' (available semaphore) takeFrom
      unless taken (takeMVar (given semaphore) >> acquire)
    takeFrom units = if units >= wanted then (units - wanted, True) else (units, False)

signalQSemN :: QSemN -> Int -> IO ()
signalQSemN semaphore more
  | more < 0 = fail "signalQSemN: sz < 0"
  | otherwise = mask_ $ do
      atomicModifyIORef' (available semaphore) (\units -> (units + more, ()))
      void (tryPutMVar (given semaphore) ())
