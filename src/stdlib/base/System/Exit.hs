-- | Ending the program, by throwing its exit code.
module System.Exit (ExitCode (..), exitWith, exitFailure, exitSuccess, die) where

import GHC.IO (throwIO)
import GHC.IO.Exception
import System.IO (hPutStrLn, stderr)

exitWith :: ExitCode -> IO a
exitWith (ExitFailure 0) =
  ioError (IOError Nothing InvalidArgument "exitWith" "ExitFailure 0" Nothing Nothing)
exitWith code = throwIO code

exitFailure :: IO a
exitFailure = throwIO (ExitFailure 1)

exitSuccess :: IO a
exitSuccess = throwIO ExitSuccess

die :: String -> IO a
die message = hPutStrLn stderr message *> exitFailure
