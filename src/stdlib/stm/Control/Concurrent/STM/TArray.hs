-- | Arrays that transactions read and write, through the 'MArray' interface.
module Control.Concurrent.STM.TArray (TArray) where

import Control.Monad (replicateM)
import Data.Array.Base
import Data.Ix (rangeSize)
import GHC.Arr (Array)
import GHC.Conc

newtype TArray i e = TArray (Array i (TVar e))
  deriving (Eq)

instance MArray TArray e STM where
  getBounds (TArray cells) = pure (bounds cells)
  getNumElements (TArray cells) = pure (numElements cells)
  newArray limits value =
    TArray . listArray limits <$> replicateM (rangeSize limits) (newTVar value)
  unsafeRead (TArray cells) offset = readTVar (unsafeAt cells offset)
  unsafeWrite (TArray cells) offset = writeTVar (unsafeAt cells offset)
