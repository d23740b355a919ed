-- | Functions that complete the word before the cursor.
module System.Console.Haskeline.Completion
  ( CompletionFunc, Completion (..), noCompletion, simpleCompletion, fallbackCompletion
  , completeWord, completeWord', completeWordWithPrev, completeWordWithPrev'
  , completeFilename, listFiles, filenameWordBreakChars
  ) where

import Control.Monad.IO.Class
import Data.List (isPrefixOf)
import System.Directory (doesDirectoryExist, listDirectory)

-- | From the reversed text left of the cursor and the text right of it, to the part of the left
-- that is kept and what may follow that.
type CompletionFunc m = (String, String) -> m (String, [Completion])

data Completion = Completion {replacement :: String, display :: String, isFinished :: Bool}
  deriving (Eq, Ord, Show)

noCompletion :: Monad m => CompletionFunc m
noCompletion (left, _) = pure (left, [])

simpleCompletion :: String -> Completion
simpleCompletion word = Completion word word True

fallbackCompletion :: Monad m => CompletionFunc m -> CompletionFunc m -> CompletionFunc m
fallbackCompletion preferred fallback line = do
  found <- preferred line
  if null (snd found) then fallback line else pure found

completeWord :: Monad m => Maybe Char -> [Char] -> (String -> m [Completion]) -> CompletionFunc m
completeWord escape breaks = completeWordWithPrev escape breaks . const

completeWord' :: Monad m => Maybe Char -> (Char -> Bool) -> (String -> m [Completion]) -> CompletionFunc m
completeWord' escape isBreak = completeWordWithPrev' escape isBreak . const

completeWordWithPrev :: Monad m => Maybe Char -> [Char] -> (String -> String -> m [Completion]) -> CompletionFunc m
completeWordWithPrev escape breaks = completeWordWithPrev' escape (`elem` breaks)

completeWordWithPrev' :: Monad m => Maybe Char -> (Char -> Bool) -> (String -> String -> m [Completion]) -> CompletionFunc m
completeWordWithPrev' escape isBreak candidates (left, _) = gather "" left
  where
    isSpecial c = isBreak c || Just c == escape
    gather word (c : before : rest) | Just before == escape && isSpecial c = gather (c : word) rest
    gather word (c : rest) | not (isBreak c) = gather (c : word) rest
    gather word rest = (rest,) . map escaped <$> candidates rest word
    escaped completion = completion {replacement = concatMap protect (replacement completion)}
    protect c = [mark | isSpecial c, Just mark <- [escape]] ++ [c]

filenameWordBreakChars :: String
filenameWordBreakChars = " \t\n`@$><=;|&{("

completeFilename :: MonadIO m => CompletionFunc m
completeFilename = completeWord (Just '\\') ("\"'" ++ filenameWordBreakChars) listFiles

listFiles :: MonadIO m => FilePath -> m [Completion]
listFiles path = liftIO $ do
  exists <- doesDirectoryExist (folder ++ ".")
  names <- if exists then listDirectory (folder ++ ".") else pure []
  traverse describe (filter (begun `isPrefixOf`) names)
  where
    begun = reverse (takeWhile (/= '/') (reverse path))
    folder = take (length path - length begun) path
    describe name = do
      isFolder <- doesDirectoryExist (folder ++ name)
      pure (Completion (folder ++ name ++ ['/' | isFolder]) name (not isFolder))
