{-# LANGUAGE NoImplicitPrelude #-}

-- | The ways of handling exceptions, and the exceptions that compiled code raises.
module Control.Exception.Base
  ( Exception (..), SomeException (..), IOException, ArithException (..), ArrayException (..)
  , AssertionFailed (..), SomeAsyncException (..), AsyncException (..)
  , asyncExceptionToException, asyncExceptionFromException
  , NonTermination (..), NestedAtomically (..), FixIOException (..)
  , BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..), Deadlock (..)
  , AllocationLimitExceeded (..), CompactionFailed (..), NoMethodError (..), PatternMatchFail (..)
  , RecConError (..), RecSelError (..), RecUpdError (..), ErrorCall (..), TypeError (..)
  , throw, throwIO, ioError, catch, catchJust, handle, handleJust, try, tryJust, onException
  , evaluate, mapException, mask, mask_, uninterruptibleMask, uninterruptibleMask_
  , MaskingState (..), getMaskingState, assert, bracket, bracket_, bracketOnError, finally
  ) where

import Data.Either
import Data.Maybe
import GHC.Base
import GHC.Exception
import GHC.IO
import GHC.IO.Exception
import GHC.Show
import GHC.Stack.Types

catchJust :: Exception e => (e -> Maybe b) -> IO a -> (b -> IO a) -> IO a
catchJust select action handler =
  action `catch` \exception -> maybe (throwIO exception) handler (select exception)

handle :: Exception e => (e -> IO a) -> IO a -> IO a
handle handler action = catch action handler

handleJust :: Exception e => (e -> Maybe b) -> (b -> IO a) -> IO a -> IO a
handleJust select handler action = catchJust select action handler

try :: Exception e => IO a -> IO (Either e a)
try action = catch (fmap Right action) (pure . Left)

tryJust :: Exception e => (e -> Maybe b) -> IO a -> IO (Either b a)
tryJust select action = catchJust select (fmap Right action) (pure . Left)

mapException :: (Exception e1, Exception e2) => (e1 -> e2) -> a -> a
mapException change value = unsafePerformIO (handle (throwIO . change) (evaluate value))

bracket_ :: IO a -> IO b -> IO c -> IO c
bracket_ before after action = bracket before (\_ -> after) (\_ -> action)

bracketOnError :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracketOnError acquire release use = mask $ \restore -> do
  resource <- acquire
  onException (restore (use resource)) (release resource)

-- | The compiler replaces each use by 'assertError', which knows where it is called.
assert :: Bool -> a -> a
assert = assertError

assertError :: HasCallStack => Bool -> a -> a
assertError True value = value
assertError False _ = throw (AssertionFailed ("Assertion failed\n" ++ prettyCallStack currentCallStack))

newtype PatternMatchFail = PatternMatchFail String

instance Show PatternMatchFail where
  show (PatternMatchFail message) = message

instance Exception PatternMatchFail

newtype RecSelError = RecSelError String

instance Show RecSelError where
  show (RecSelError message) = message

instance Exception RecSelError

newtype RecConError = RecConError String

instance Show RecConError where
  show (RecConError message) = message

instance Exception RecConError

newtype RecUpdError = RecUpdError String

instance Show RecUpdError where
  show (RecUpdError message) = message

instance Exception RecUpdError

newtype NoMethodError = NoMethodError String

instance Show NoMethodError where
  show (NoMethodError message) = message

instance Exception NoMethodError

newtype TypeError = TypeError String

instance Show TypeError where
  show (TypeError message) = message

instance Exception TypeError

data NonTermination = NonTermination

instance Show NonTermination where
  show _ = "<<loop>>"

instance Exception NonTermination

data NestedAtomically = NestedAtomically

instance Show NestedAtomically where
  show _ = "Control.Concurrent.STM.atomically was nested"

instance Exception NestedAtomically
