{-# LANGUAGE NoImplicitPrelude #-}

-- | Raising exceptions from below the @Exception@ class. What is raised becomes a
-- @SomeException@ when it is caught.
module Thunkbook.Raise (Raised (..), raise, raiseIO, raiseArithmetic) where

import GHC.Maybe
import GHC.Stack.Types
import GHC.Types

-- | The machine builds the first two constructors itself, so their order is fixed.
data Raised
  = -- | A @SomeException@.
    Thrown Any
  | -- | The name of an exception, and its message.
    Failed [Char] [Char]
  | ErrorCalled [Char] CallStack
  | -- | An I/O error: the number of its type, its location, description, handle and path.
    IOFailed Int [Char] [Char] (Maybe Any) (Maybe [Char])

foreign import prim "raise" raise :: Raised -> a
foreign import prim "raise" raiseIO :: Raised -> IO a

-- | Raises the @ArithException@ whose constructor has this name.
raiseArithmetic :: [Char] -> a
raiseArithmetic name = raise (Failed name [])
