-- | Taking POSIX file paths apart and putting them together, without looking at any file.
module System.FilePath.Posix
  ( FilePath, pathSeparator, pathSeparators, isPathSeparator, searchPathSeparator, isSearchPathSeparator
  , extSeparator, isExtSeparator, splitSearchPath, getSearchPath
    -- * Extensions
  , splitExtension, takeExtension, replaceExtension, (-<.>), dropExtension, addExtension, hasExtension, (<.>)
  , splitExtensions, dropExtensions, takeExtensions, replaceExtensions, isExtensionOf, stripExtension
    -- * Files and directories
  , splitFileName, takeFileName, replaceFileName, dropFileName, takeBaseName, replaceBaseName
  , takeDirectory, replaceDirectory, combine, (</>), splitPath, joinPath, splitDirectories
    -- * The root
  , splitDrive, joinDrive, takeDrive, hasDrive, dropDrive, isDrive
    -- * Whole paths
  , hasTrailingPathSeparator, addTrailingPathSeparator, dropTrailingPathSeparator
  , normalise, equalFilePath, makeRelative, isRelative, isAbsolute, isValid, makeValid
  ) where

import Data.List
import System.Environment (getEnv)

infixr 7 <.>, -<.>
infixr 5 </>

pathSeparator, searchPathSeparator, extSeparator :: Char
pathSeparator = '/'
searchPathSeparator = ':'
extSeparator = '.'

pathSeparators :: [Char]
pathSeparators = [pathSeparator]

isPathSeparator, isSearchPathSeparator, isExtSeparator :: Char -> Bool
isPathSeparator = (== pathSeparator)
isSearchPathSeparator = (== searchPathSeparator)
isExtSeparator = (== extSeparator)

splitSearchPath :: String -> [FilePath]
splitSearchPath text = case break isSearchPathSeparator text of
  (entry, []) -> [orHere entry]
  (entry, _ : rest) -> orHere entry : splitSearchPath rest

getSearchPath :: IO [FilePath]
getSearchPath = splitSearchPath <$> getEnv "PATH"

orHere :: FilePath -> FilePath
orHere path = if null path then "." else path

-- | Splits just after the last of a character, or at the start if there is none.
splitAfterLast :: Char -> String -> (String, String)
splitAfterLast mark text = splitAt (length (dropWhileEnd (/= mark) text)) text

stripSuffix :: String -> String -> Maybe String
stripSuffix suffix = fmap reverse . stripPrefix (reverse suffix) . reverse

-- Extensions

splitExtension :: FilePath -> (String, String)
splitExtension path = case splitAfterLast '.' path of
  (stem@(_ : _), extension) | '/' `notElem` extension -> (init stem, '.' : extension)
  _ -> (path, "")

splitExtensions :: FilePath -> (FilePath, String)
splitExtensions path = (directory ++ stem, extensions)
  where
    (directory, name) = splitAfterLast '/' path
    (stem, extensions) = break isExtSeparator name

takeExtension, takeExtensions :: FilePath -> String
takeExtension = snd . splitExtension
takeExtensions = snd . splitExtensions

dropExtension, dropExtensions :: FilePath -> FilePath
dropExtension = fst . splitExtension
dropExtensions = fst . splitExtensions

dotted :: String -> String
dotted extension = if null extension || "." `isPrefixOf` extension then extension else '.' : extension

addExtension, (<.>), replaceExtension, (-<.>), replaceExtensions :: FilePath -> String -> FilePath
addExtension path extension = path ++ dotted extension
(<.>) = addExtension
replaceExtension = addExtension . dropExtension
(-<.>) = replaceExtension
replaceExtensions = addExtension . dropExtensions

hasExtension :: FilePath -> Bool
hasExtension = any isExtSeparator . takeFileName

isExtensionOf :: String -> FilePath -> Bool
isExtensionOf extension path = dotted (orHere extension) `isSuffixOf` takeExtensions path

stripExtension :: String -> FilePath -> Maybe FilePath
stripExtension = stripSuffix . dotted

-- Files and directories

splitFileName :: FilePath -> (String, String)
splitFileName path = case splitAfterLast '/' path of
  ([], name) -> ("./", name)
  parts -> parts

takeFileName, dropFileName, takeDirectory :: FilePath -> FilePath
takeFileName = snd . splitFileName
dropFileName = fst . splitFileName
takeDirectory = dropTrailingPathSeparator . dropFileName

takeBaseName :: FilePath -> String
takeBaseName = dropExtension . takeFileName

replaceFileName, replaceBaseName, replaceDirectory :: FilePath -> String -> FilePath
replaceFileName path name = fst (splitAfterLast '/' path) </> name
replaceBaseName path base = fst (splitAfterLast '/' path) `inside` (base <.> takeExtension path)
replaceDirectory path directory = directory `inside` takeFileName path

-- | Joins two parts even if the second is absolute.
inside :: FilePath -> FilePath -> FilePath
inside directory rest
  | null directory || null rest = directory ++ rest
  | otherwise = addTrailingPathSeparator directory ++ rest

combine, (</>) :: FilePath -> FilePath -> FilePath
combine directory rest = if isAbsolute rest then rest else directory `inside` rest
(</>) = combine

splitPath, splitDirectories :: FilePath -> [FilePath]
splitPath [] = []
splitPath path = (name ++ separators) : splitPath rest
  where
    (name, after) = break isPathSeparator path
    (separators, rest) = span isPathSeparator after
splitDirectories = map dropTrailingPathSeparator . splitPath

joinPath :: [FilePath] -> FilePath
joinPath = foldr combine ""

-- The root

splitDrive :: FilePath -> (FilePath, FilePath)
splitDrive = span isPathSeparator

joinDrive :: FilePath -> FilePath -> FilePath
joinDrive = inside

takeDrive, dropDrive :: FilePath -> FilePath
takeDrive = fst . splitDrive
dropDrive = snd . splitDrive

hasDrive, isDrive, isAbsolute, isRelative :: FilePath -> Bool
hasDrive = isPrefixOf "/"
isDrive path = hasDrive path && null (dropDrive path)
isAbsolute = hasDrive
isRelative = not . isAbsolute

-- Whole paths

hasTrailingPathSeparator :: FilePath -> Bool
hasTrailingPathSeparator = isSuffixOf "/"

addTrailingPathSeparator, dropTrailingPathSeparator :: FilePath -> FilePath
addTrailingPathSeparator path = if hasTrailingPathSeparator path then path else path ++ "/"
dropTrailingPathSeparator path = if isDrive path then path else dropWhileEnd isPathSeparator path

normalise :: FilePath -> FilePath
normalise path = if namesDirectory then addTrailingPathSeparator plain else plain
  where
    (root, rest) = splitDrive path
    plain = orHere (take 1 root ++ joinPath (filter (/= ".") (splitDirectories rest)))
    namesDirectory = "/" `isSuffixOf` rest || "/." `isSuffixOf` rest

equalFilePath :: FilePath -> FilePath -> Bool
equalFilePath left right = canonical left == canonical right
  where
    canonical = dropTrailingPathSeparator . normalise

makeRelative :: FilePath -> FilePath -> FilePath
makeRelative root path
  | equalFilePath root path = "."
  | takeDrive root /= takeDrive path = path
  | otherwise = strip (splitPath (dropDrive root)) (splitPath (dropDrive path))
  where
    strip [] rest = concat rest
    strip (expected : others) (found : rest) | equalFilePath expected found = strip others rest
    strip _ _ = path

isValid :: FilePath -> Bool
isValid path = not (null path) && '\0' `notElem` path

makeValid :: FilePath -> FilePath
makeValid [] = "_"
makeValid path = map (\c -> if c == '\0' then '_' else c) path
