-- | The lines entered so far, newest first.
module System.Console.Haskeline.History
  ( History, emptyHistory, addHistory, addHistoryUnlessConsecutiveDupe, addHistoryRemovingAllDupes
  , historyLines, readHistory, writeHistory, stifleHistory, stifleAmount
  ) where

import Control.Exception (IOException, handle)
import System.IO (readFile')

data History = History (Maybe Int) [String]
  deriving (Show)

emptyHistory :: History
emptyHistory = History Nothing []

historyLines :: History -> [String]
historyLines (History _ entries) = entries

stifleAmount :: History -> Maybe Int
stifleAmount (History limit _) = limit

stifleHistory :: Maybe Int -> History -> History
stifleHistory limit = History limit . maybe id take limit . historyLines

addHistory, addHistoryUnlessConsecutiveDupe, addHistoryRemovingAllDupes :: String -> History -> History
addHistory line (History limit entries) = stifleHistory limit (History limit (line : entries))
addHistoryUnlessConsecutiveDupe line history
  | take 1 (historyLines history) == [line] = history
  | otherwise = addHistory line history
addHistoryRemovingAllDupes line (History limit entries) = addHistory line (History limit (filter (/= line) entries))

-- | A file that cannot be read is an empty history.
readHistory :: FilePath -> IO History
readHistory path = handle (\(_ :: IOException) -> pure emptyHistory) (History Nothing . lines <$> readFile' path)

writeHistory :: FilePath -> History -> IO ()
writeHistory path = handle (\(_ :: IOException) -> pure ()) . writeFile path . unlines . historyLines
