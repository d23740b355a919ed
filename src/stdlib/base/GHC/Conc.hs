-- | Threads, transactions and delays.
module GHC.Conc (module GHC.Conc.Sync, threadDelay, registerDelay, withMVar) where

import Control.Concurrent.MVar (withMVar)
import GHC.Conc.Sync hiding (STM (..))
import GHC.Conc.Sync (STM)

foreign import prim "threadDelay" threadDelay :: Int -> IO ()

foreign import prim "setTVarAfter" setAfter :: TVar Bool -> Int -> IO ()

registerDelay :: Int -> IO (TVar Bool)
registerDelay microseconds = do
  expired <- newTVarIO False
  expired <$ setAfter expired microseconds
