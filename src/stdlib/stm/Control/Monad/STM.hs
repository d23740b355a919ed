-- | Transactions: running them, waiting in them and choosing between them.
module Control.Monad.STM (STM, atomically, retry, orElse, check, throwSTM, catchSTM) where

import GHC.Conc.Sync

check :: Bool -> STM ()
check True = pure ()
check False = retry
