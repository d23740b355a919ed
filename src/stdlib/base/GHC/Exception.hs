{-# LANGUAGE NoImplicitPrelude #-}
{-# LANGUAGE PatternSynonyms #-}

-- | Throwing from pure code, and the exception that 'error' throws.
module GHC.Exception
  ( module GHC.Exception.Type, throw, ErrorCall (.., ErrorCall), errorCallException
  , errorCallWithCallStackException, CallStack, SrcLoc (..), getCallStack, fromCallSiteList
  , prettyCallStack, prettyCallStackLines, prettySrcLoc
  ) where

import Data.OldList (intercalate)
import GHC.Base
import GHC.Exception.Type
import GHC.List
import GHC.Show
import GHC.Stack.Types
import Thunkbook.Raise
import Unsafe.Coerce (unsafeCoerce)

throw :: Exception e => e -> a
throw exception = raise (Thrown (unsafeCoerce (toException exception)))

-- | The message, and the call stack as it is printed.
data ErrorCall = ErrorCallWithLocation String String

pattern ErrorCall :: String -> ErrorCall
pattern ErrorCall message <- ErrorCallWithLocation message _
  where
    ErrorCall message = ErrorCallWithLocation message ""

instance Eq ErrorCall where
  left == right = compare left right == EQ

instance Ord ErrorCall where
  compare (ErrorCallWithLocation left _) (ErrorCallWithLocation right _) = compare left right

instance Show ErrorCall where
  show (ErrorCallWithLocation message stack) = message ++ if null stack then "" else '\n' : stack

instance Exception ErrorCall

errorCallException :: String -> SomeException
errorCallException message = errorCallWithCallStackException message emptyCallStack

errorCallWithCallStackException :: String -> CallStack -> SomeException
errorCallWithCallStackException message stack =
  toException (ErrorCallWithLocation message (prettyCallStack stack))

prettyCallStack :: CallStack -> String
prettyCallStack = intercalate "\n" . prettyCallStackLines

prettyCallStackLines :: CallStack -> [String]
prettyCallStackLines stack = case getCallStack stack of
  [] -> []
  calls -> "CallStack (from HasCallStack):" : map describe calls
  where
    describe (function, place) = "  " ++ function ++ ", called at " ++ prettySrcLoc place

prettySrcLoc :: SrcLoc -> String
prettySrcLoc (SrcLoc package home file line column _ _) =
  intercalate ":" [file, show line, show column] ++ " in " ++ package ++ ":" ++ home
