-- | Transactions: running them, waiting in them and choosing between them.
module Control.Monad.STM (STM, atomically, retry, orElse, check, throwSTM, catchSTM) where

import Control.Monad.Fix (MonadFix (..))
import GHC.Conc.Sync
import System.IO (fixIO)

check :: Bool -> STM ()
check True = pure ()
check False = retry

instance MonadFix STM where
  mfix step = STM (fixIO (\result -> case step result of STM action -> action))
