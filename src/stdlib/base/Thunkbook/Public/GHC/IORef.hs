-- | Mutable variables in 'IO', without their representation.
module Thunkbook.Public.GHC.IORef (IORef, newIORef, readIORef, writeIORef, atomicModifyIORef') where

import GHC.IORef
