-- | The strict state-thread monad, without its representation.
module Thunkbook.Public.GHC.ST (ST, runST, unsafeInterleaveST) where

import GHC.ST
