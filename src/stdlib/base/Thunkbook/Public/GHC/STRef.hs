-- | Mutable variables in 'ST', without their representation.
module Thunkbook.Public.GHC.STRef (STRef, newSTRef, readSTRef, writeSTRef) where

import GHC.STRef
