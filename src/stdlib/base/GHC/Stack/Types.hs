{-# LANGUAGE NoImplicitPrelude #-}

-- | Call stacks. The compiler builds them, and so names most of what is here.
module GHC.Stack.Types
  ( CallStack (..), HasCallStack (..), SrcLoc (..)
  , emptyCallStack, freezeCallStack, fromCallSiteList, getCallStack, pushCallStack
  ) where

import GHC.Classes
import GHC.Types

-- | The compiler solves this constraint, adding the place of each call as it goes.
class HasCallStack where
  currentCallStack :: CallStack

data CallStack
  = EmptyCallStack
  | PushCallStack [Char] SrcLoc CallStack
  | -- | Further calls are not recorded.
    FreezeCallStack CallStack

data SrcLoc = SrcLoc
  { srcLocPackage :: [Char]
  , srcLocModule :: [Char]
  , srcLocFile :: [Char]
  , srcLocStartLine :: Int
  , srcLocStartCol :: Int
  , srcLocEndLine :: Int
  , srcLocEndCol :: Int
  }
  deriving (Eq)

emptyCallStack :: CallStack
emptyCallStack = EmptyCallStack

freezeCallStack :: CallStack -> CallStack
freezeCallStack = FreezeCallStack

pushCallStack :: ([Char], SrcLoc) -> CallStack -> CallStack
pushCallStack _ frozen@(FreezeCallStack _) = frozen
pushCallStack (function, place) callers = PushCallStack function place callers

-- | The latest call comes first.
getCallStack :: CallStack -> [([Char], SrcLoc)]
getCallStack EmptyCallStack = []
getCallStack (PushCallStack function place callers) = (function, place) : getCallStack callers
getCallStack (FreezeCallStack callers) = getCallStack callers

fromCallSiteList :: [([Char], SrcLoc)] -> CallStack
fromCallSiteList [] = EmptyCallStack
fromCallSiteList (call : callers) = pushCallStack call (fromCallSiteList callers)
