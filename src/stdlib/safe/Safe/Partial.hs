-- | A constraint that marks a function as partial, and gives its errors a call stack.
module Safe.Partial (Partial) where

import GHC.Stack (HasCallStack)

type Partial = HasCallStack
