-- | Arrays, without their representation.
module Thunkbook.Public.GHC.Arr (Abstract.Array, Abstract.STArray, module GHC.Arr) where

import GHC.Arr hiding (Array (..), STArray (..))
import GHC.Arr qualified as Abstract (Array, STArray)
