{-# LANGUAGE NoImplicitPrelude #-}

-- | What the runtime calls by name: to report an exception that nothing catches, and to make an
-- exception of what was raised.
module GHC.TopHandler (reportInProgram, reportInSession, reportInThread, fromRaised) where

import Control.Exception.Base
import Foreign.C.Types (CInt (..))
import GHC.Base
import GHC.Exception (errorCallException, errorCallWithCallStackException)
import GHC.IO.Exception
import GHC.IO.Handle
import GHC.IO.StdHandles
import GHC.List (lookup)
import GHC.Num
import GHC.Show
import Thunkbook.Catch
import Thunkbook.Raise
import Unsafe.Coerce (unsafeCoerce)

foreign import prim "reportText" reportText :: String -> IO ()

foreign import prim "getProgName" getProgName :: IO String

-- | Gives the exit code, evaluated.
reportInProgram :: Raised -> IO Int
reportInProgram = persistently $ \exception -> do
  quietly (hFlush stdout)
  case exitCode exception of
    Just code -> evaluate code
    Nothing -> reportWithName exception >> evaluate (failureCode exception)

-- | The code for an exception that ends the program without a word.
exitCode :: SomeException -> Maybe Int
exitCode exception
  | Just ExitSuccess <- fromException exception = Just 0
  | Just (ExitFailure code) <- fromException exception = Just (forShell code)
  | Just UserInterrupt <- fromException exception = Just 130
  | Just (IOError on ResourceVanished _ _ _ _) <- fromException exception, on == Just stdout = Just 0
  | otherwise = Nothing
  where
    forShell code
      | code < 0 && code > -128 = 128 - code
      | code < 0 || code > 255 = 255
      | otherwise = code

failureCode :: SomeException -> Int
failureCode exception = case fromException exception of
  Just StackOverflow -> 2
  Just HeapOverflow -> 251
  _ -> 1

reportInSession :: Raised -> IO ()
reportInSession = persistently $ \exception -> do
  quietly (hFlush stdout)
  if fromException exception == Just UserInterrupt
    then reportText "Interrupted.\n"
    else reportText ("*** Exception: " ++ show exception ++ "\n")

reportInThread :: Raised -> IO ()
reportInThread = persistently report
  where
    report exception
      | Just ThreadKilled <- fromException exception = pure ()
      | Just BlockedIndefinitelyOnMVar <- fromException exception = pure ()
      | Just BlockedIndefinitelyOnSTM <- fromException exception = pure ()
      | otherwise = quietly (hFlush stdout) >> reportWithName exception

reportWithName :: SomeException -> IO ()
reportWithName exception = do
  name <- getProgName
  reportText (name ++ ": " ++ show exception ++ "\n")

-- | Showing an exception may raise another, which is then reported in its place.
persistently :: (SomeException -> IO a) -> Raised -> IO a
persistently report raised = catchRaised (report (fromRaised raised)) (persistently report)

quietly :: IO () -> IO ()
quietly action = catchRaised action (\_ -> pure ())

-- | The exception that a raised value stands for.
fromRaised :: Raised -> SomeException
fromRaised (Thrown exception) = unsafeCoerce exception
fromRaised (ErrorCalled message stack) = errorCallWithCallStackException message stack
fromRaised (IOFailed kind location description on path) =
  toException (IOError (fmap unsafeCoerce on) (errorType kind) location description (errorNumber description) path)
fromRaised (Failed name message) = case name of
  "DivideByZero" -> toException DivideByZero
  "Overflow" -> toException Overflow
  "Underflow" -> toException Underflow
  "RatioZeroDenominator" -> toException RatioZeroDenominator
  "UserError" -> toException (userError message)
  "PatternMatchFail" -> toException (PatternMatchFail message)
  "RecSelError" -> toException (RecSelError message)
  "RecConError" -> toException (RecConError message)
  "RecUpdError" -> toException (RecUpdError message)
  "NoMethodError" -> toException (NoMethodError message)
  "TypeError" -> toException (TypeError message)
  "NonTermination" -> toException NonTermination
  "StackOverflow" -> toException StackOverflow
  "HeapOverflow" -> toException HeapOverflow
  "UserInterrupt" -> toException UserInterrupt
  "BlockedIndefinitelyOnMVar" -> toException BlockedIndefinitelyOnMVar
  "BlockedIndefinitelyOnSTM" -> toException BlockedIndefinitelyOnSTM
  "Deadlock" -> toException Deadlock
  "NestedAtomically" -> toException NestedAtomically
  _ -> errorCallException (name ++ ": " ++ message)

foreign import prim "tagToEnum" errorType :: Int -> IOErrorType

-- | Linux's number for an error that the system describes in these words.
errorNumber :: String -> Maybe CInt
errorNumber description = fmap ExactCInt (lookup description numbers)
  where
    numbers =
      [ ("No such file or directory", 2), ("Permission denied", 13), ("File exists", 17), ("Not a directory", 20)
      , ("Is a directory", 21), ("Invalid argument", 22), ("Broken pipe", 32), ("Directory not empty", 39)
      ]
