-- | The program's name, arguments and environment variables.
module System.Environment
  ( getArgs, getProgName, getExecutablePath, executablePath, withArgs, withProgName
  , getEnv, lookupEnv, setEnv, unsetEnv, getEnvironment
  ) where

import GHC.IO (bracket)
import GHC.IO.Exception

foreign import prim "getArgs" getArgs :: IO [String]

foreign import prim "getProgName" getProgName :: IO String

foreign import prim "lookupEnv" lookupEnv :: String -> IO (Maybe String)

foreign import prim "getEnvironment" getEnvironment :: IO [(String, String)]

foreign import prim "setProgName" setProgName :: String -> IO ()

foreign import prim "setEnv" setVariable :: String -> String -> IO ()

data Argument

foreign import prim "packedFromList" toArgument :: String -> Argument

foreign import prim "setArgs" setArguments :: [Argument] -> IO ()

-- | An interpreted program has no executable, so its name stands in.
getExecutablePath :: IO FilePath
getExecutablePath = getProgName

executablePath :: Maybe (IO (Maybe FilePath))
executablePath = Nothing

withArgs :: [String] -> IO a -> IO a
withArgs = temporarily getArgs (setArguments . map toArgument)

withProgName :: String -> IO a -> IO a
withProgName path = temporarily getProgName setProgName (reverse (takeWhile (/= '/') (reverse path)))

temporarily :: IO setting -> (setting -> IO ()) -> setting -> IO a -> IO a
temporarily get set setting action = bracket get set (\_ -> set setting >> action)

getEnv :: String -> IO String
getEnv name = lookupEnv name >>= maybe (ioError missing) pure
  where
    missing = IOError Nothing NoSuchThing "getEnv" "no environment variable" Nothing (Just name)

setEnv :: String -> String -> IO ()
setEnv = change "setEnv" ""

unsetEnv :: String -> IO ()
unsetEnv name = change "unsetEnv" "Invalid argument" name ""

change :: String -> String -> String -> String -> IO ()
change location complaint name value
  | null name || '=' `elem` name = ioError (IOError Nothing InvalidArgument location complaint Nothing Nothing)
  | otherwise = setVariable name value
