{-# LANGUAGE NoImplicitPrelude #-}

-- | The exceptions of input and output, of threads and of leaving the program.
module GHC.IO.Exception
  ( IOException (..), IOError, IOErrorType (..), ioError, ioException, userError, ExitCode (..)
  , SomeAsyncException (..), AsyncException (..)
  , asyncExceptionToException, asyncExceptionFromException
  , BlockedIndefinitelyOnMVar (..), BlockedIndefinitelyOnSTM (..), Deadlock (..)
  , AllocationLimitExceeded (..), CompactionFailed (..), AssertionFailed (..)
  , ArrayException (..), FixIOException (..)
  ) where

import Data.Maybe
import Data.Typeable.Internal (cast)
import Foreign.C.Types (CInt)
import GHC.Base
import GHC.Exception.Type
import GHC.IO
import GHC.IO.Handle.Types
import GHC.Read
import GHC.Show

type IOError = IOException

data IOException = IOError
  { ioe_handle :: Maybe Handle
  , ioe_type :: IOErrorType
  , ioe_location :: String
  , ioe_description :: String
  , ioe_errno :: Maybe CInt
  , ioe_filename :: Maybe FilePath
  }
  deriving (Eq)

instance Show IOException where
  show (IOError handle kind location description _ path) =
    maybe "" (++ ": ") (path <|> fmap show handle)
      ++ unlessEmpty (++ ": ") location
      ++ show kind
      ++ unlessEmpty (\text -> " (" ++ text ++ ")") description

instance Exception IOException

unlessEmpty :: (String -> String) -> String -> String
unlessEmpty _ "" = ""
unlessEmpty decorate text = decorate text

-- | The runtime knows these by their order.
data IOErrorType
  = AlreadyExists
  | NoSuchThing
  | ResourceBusy
  | ResourceExhausted
  | EOF
  | IllegalOperation
  | PermissionDenied
  | UserError
  | UnsatisfiedConstraints
  | SystemError
  | ProtocolError
  | OtherError
  | InvalidArgument
  | InappropriateType
  | HardwareFault
  | UnsupportedOperation
  | TimeExpired
  | ResourceVanished
  | Interrupted
  deriving (Eq)

instance Show IOErrorType where
  show AlreadyExists = "already exists"
  show NoSuchThing = "does not exist"
  show ResourceBusy = "resource busy"
  show ResourceExhausted = "resource exhausted"
  show EOF = "end of file"
  show IllegalOperation = "illegal operation"
  show PermissionDenied = "permission denied"
  show UserError = "user error"
  show UnsatisfiedConstraints = "unsatisfied constraints"
  show SystemError = "system error"
  show ProtocolError = "protocol error"
  show OtherError = "failed"
  show InvalidArgument = "invalid argument"
  show InappropriateType = "inappropriate type"
  show HardwareFault = "hardware fault"
  show UnsupportedOperation = "unsupported operation"
  show TimeExpired = "timeout"
  show ResourceVanished = "resource vanished"
  show Interrupted = "interrupted"

ioError :: IOError -> IO a
ioError = throwIO

ioException :: IOException -> IO a
ioException = throwIO

userError :: String -> IOError
userError message = IOError Nothing UserError "" message Nothing Nothing

instance Alternative IO where
  empty = ioError (userError "mzero")
  first <|> second = first `catch` \(IOError {}) -> second

instance MonadPlus IO

data ExitCode = ExitSuccess | ExitFailure Int
  deriving (Eq, Ord, Read, Show)

instance Exception ExitCode

data SomeAsyncException = forall e. Exception e => SomeAsyncException e

instance Show SomeAsyncException where
  showsPrec precedence (SomeAsyncException exception) = showsPrec precedence exception

instance Exception SomeAsyncException

asyncExceptionToException :: Exception e => e -> SomeException
asyncExceptionToException exception = SomeException (SomeAsyncException exception)

asyncExceptionFromException :: Exception e => SomeException -> Maybe e
asyncExceptionFromException exception = case fromException exception of
  Just (SomeAsyncException inner) -> cast inner
  Nothing -> Nothing

data AsyncException = StackOverflow | HeapOverflow | ThreadKilled | UserInterrupt
  deriving (Eq, Ord)

instance Show AsyncException where
  show StackOverflow = "stack overflow"
  show HeapOverflow = "heap overflow"
  show ThreadKilled = "thread killed"
  show UserInterrupt = "user interrupt"

instance Exception AsyncException where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

data AllocationLimitExceeded = AllocationLimitExceeded

instance Show AllocationLimitExceeded where
  show _ = "allocation limit exceeded"

instance Exception AllocationLimitExceeded where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

data BlockedIndefinitelyOnMVar = BlockedIndefinitelyOnMVar

instance Show BlockedIndefinitelyOnMVar where
  show _ = "thread blocked indefinitely in an MVar operation"

instance Exception BlockedIndefinitelyOnMVar

data BlockedIndefinitelyOnSTM = BlockedIndefinitelyOnSTM

instance Show BlockedIndefinitelyOnSTM where
  show _ = "thread blocked indefinitely in an STM transaction"

instance Exception BlockedIndefinitelyOnSTM

data Deadlock = Deadlock

instance Show Deadlock where
  show _ = "<<deadlock>>"

instance Exception Deadlock

newtype CompactionFailed = CompactionFailed String

instance Show CompactionFailed where
  show (CompactionFailed reason) = "compaction failed: " ++ reason

instance Exception CompactionFailed

newtype AssertionFailed = AssertionFailed String

instance Show AssertionFailed where
  show (AssertionFailed message) = message

instance Exception AssertionFailed

data ArrayException = IndexOutOfBounds String | UndefinedElement String
  deriving (Eq, Ord)

instance Show ArrayException where
  show (IndexOutOfBounds detail) = "array index out of range" ++ unlessEmpty (": " ++) detail
  show (UndefinedElement detail) = "undefined array element" ++ unlessEmpty (": " ++) detail

instance Exception ArrayException

data FixIOException = FixIOException

instance Show FixIOException where
  show _ = "cyclic evaluation in fixIO"

instance Exception FixIOException
