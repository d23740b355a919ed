module Main (main) where

import Control.Exception
import Control.Monad
import Data.Maybe (fromMaybe)
import System.Environment
import System.Exit
import System.IO
import Text.Printf (hPrintf)
import Text.Read (readMaybe)

data Options = Options { count :: Int, sep :: String, loud :: Bool, names :: [String] } deriving Show

parseArgs :: Options -> [String] -> Either String Options
parseArgs o args = case args of
    [] -> Right o
    "-n" : v : rest -> maybe (Left ("not a number: " ++ v)) (\n -> parseArgs o { count = n } rest) (readMaybe v)
    "-v" : rest -> parseArgs o { loud = True } rest
    "--" : rest -> Right o { names = names o ++ rest }
    flag@('-' : _) : _ -> Left ("unknown flag " ++ flag)
    name : rest -> parseArgs o { names = names o ++ [name] } rest

realMain :: IO ()
realMain = do
    s <- fromMaybe "," <$> lookupEnv "GREET_SEP"
    opts <- either die pure . parseArgs (Options 1 s False []) =<< getArgs
    when (loud opts) $ hPrint stderr opts
    when (null (names opts)) $ do
        hPrintf stderr "usage: greet [-n %d] NAME...\n" (count opts)
        exitWith (ExitFailure 64)
    replicateM_ (count opts) $ putStrLn (foldr1 (\a b -> a ++ sep opts ++ b) (names opts))
    exitSuccess

main :: IO ()
main = do
    hSetBuffering stdout LineBuffering
    codes <- forM ["-n 2 a b", "-n x", "-q", "", "-v -- -n z"] $ \line -> do
        r <- try (withArgs (words line) realMain)
        setEnv "GREET_SEP" " & "
        pure (either id (const ExitSuccess) r)
    print codes
    exitWith (maximum codes)
