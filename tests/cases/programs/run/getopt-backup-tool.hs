import System.Console.GetOpt
import System.Environment
import Control.Monad
import Data.Maybe (fromMaybe)
import Text.Read (readEither)

data Options = Options
  { optVerbose :: Int
  , optLevel :: Int
  , optExclude :: [String]
  , optLog :: Maybe FilePath
  } deriving Show

options :: [OptDescr (Options -> Either String Options)]
options =
  [ Option "v" ["verbose"] (NoArg $ \o -> Right o { optVerbose = optVerbose o + 1 }) "say more"
  , Option "z" ["level"] (ReqArg (\s o -> (\n -> o { optLevel = n }) <$> readEither s) "N") "compression level"
  , Option "x" ["exclude"] (ReqArg (\s o -> Right o { optExclude = s : optExclude o }) "GLOB") "skip files"
  , Option [] ["log"] (OptArg (\m o -> Right o { optLog = Just (fromMaybe "backup.log" m) }) "FILE") "keep a log"
  ]

realMain :: IO ()
realMain = do
  args <- getArgs
  case getOpt Permute options args of
    (fs, rest, []) -> print (foldM (flip id) (Options 0 6 [] Nothing) fs, rest)
    (_, _, errs) -> putStr (concat errs)

main :: IO ()
main = do
  putStr (usageInfo "usage: backup [OPTION...] DIR" options)
  forM_ ["-vv src -z9", "--exc=*.o -x tmp --log a -- -b", "--level high", "-q -z"] $ \l ->
    withArgs (words l) realMain
  setEnv "BACKUP_TARGET" "tape"
  mapM lookupEnv ["BACKUP_TARGET", "BACKUP_UNSET_THING"] >>= print
