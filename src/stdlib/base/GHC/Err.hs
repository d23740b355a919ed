{-# LANGUAGE NoImplicitPrelude #-}

-- | Stopping with an error.
module GHC.Err (error, errorWithoutStackTrace, undefined) where

import GHC.Stack.Types
import GHC.Types
import Thunkbook.Raise

error :: HasCallStack => [Char] -> a
error message = raise (ErrorCalled message currentCallStack)

errorWithoutStackTrace :: [Char] -> a
errorWithoutStackTrace message = raise (ErrorCalled message emptyCallStack)

undefined :: HasCallStack => a
undefined = raise (ErrorCalled "Prelude.undefined" currentCallStack)
