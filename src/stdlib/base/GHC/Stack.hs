-- | Reading and printing call stacks.
module GHC.Stack
  ( CallStack, HasCallStack, SrcLoc (..)
  , callStack, emptyCallStack, freezeCallStack, fromCallSiteList, getCallStack
  , popCallStack, pushCallStack, withFrozenCallStack, prettyCallStack, prettySrcLoc
  , currentCallStack, whoCreated, renderStack
  ) where

import GHC.Exception (prettyCallStack, prettySrcLoc)
import GHC.Stack.Types hiding (currentCallStack)
import GHC.Stack.Types qualified as Implicit (currentCallStack)
import Unsafe.Coerce (unsafeCoerce)

-- | The calls that led here, without the call of 'callStack' itself.
callStack :: HasCallStack => CallStack
callStack = popCallStack Implicit.currentCallStack

popCallStack :: CallStack -> CallStack
popCallStack (PushCallStack _ _ callers) = callers
popCallStack stack = stack

-- | At run time, a function of the dictionary of 'HasCallStack'.
newtype Wanting a = Wanting (HasCallStack => a)

-- | Laid out as that dictionary is.
data Dictionary = Dictionary CallStack

withFrozenCallStack :: HasCallStack => (HasCallStack => a) -> a
withFrozenCallStack value = supply (Wanting value) (Dictionary frozen)
  where
    frozen = freezeCallStack (popCallStack callStack)

supply :: Wanting a -> Dictionary -> a
supply = unsafeCoerce

-- | The profiler's stack, which is empty in a program that is not profiled.
currentCallStack :: IO [String]
currentCallStack = pure []

whoCreated :: a -> IO [String]
whoCreated _ = currentCallStack

renderStack :: [String] -> String
renderStack calls = "CallStack (from -prof):" ++ concatMap ("\n  " ++) (reverse calls)
