-- | Call stacks, without the method through which the compiler passes them.
module Thunkbook.Public.GHC.Stack.Types (module GHC.Stack.Types) where

import GHC.Stack.Types hiding (currentCallStack)
