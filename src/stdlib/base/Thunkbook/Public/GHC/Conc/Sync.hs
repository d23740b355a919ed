-- | Threads and transactions, without their representation.
module Thunkbook.Public.GHC.Conc.Sync (module GHC.Conc.Sync) where

import GHC.Conc.Sync (STM)
import GHC.Conc.Sync hiding (STM (..))
