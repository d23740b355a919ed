-- | Files and folders. Links cannot be made, and times cannot be set.
module System.Directory
  ( -- * Folders
    createDirectory, createDirectoryIfMissing, removeDirectory, removeDirectoryRecursive
  , removePathForcibly, renameDirectory, listDirectory, getDirectoryContents
  , getCurrentDirectory, setCurrentDirectory, withCurrentDirectory
    -- * Well-known folders
  , getHomeDirectory, getAppUserDataDirectory, getUserDocumentsDirectory, getTemporaryDirectory
  , XdgDirectory (..), getXdgDirectory, XdgDirectoryList (..), getXdgDirectoryList
    -- * Files and paths
  , removeFile, renameFile, renamePath, copyFile, getFileSize, getModificationTime
  , canonicalizePath, makeAbsolute, makeRelativeToCurrentDirectory
  , doesPathExist, doesFileExist, doesDirectoryExist, pathIsSymbolicLink
    -- * Searching
  , findFile, findFiles, findFileWith, findFilesWith
  , findExecutable, findExecutables, findExecutablesInDirectories, exeExtension
    -- * Permissions
  , Permissions, emptyPermissions, readable, writable, executable, searchable
  , setOwnerReadable, setOwnerWritable, setOwnerExecutable, setOwnerSearchable
  , getPermissions, setPermissions, copyPermissions
  ) where

import Control.Exception.Base (bracket)
import Control.Monad (filterM, unless, when)
import Data.ByteString qualified as Bytes
import Data.Foldable (foldl')
import Data.Maybe (fromMaybe)
import Data.Time.Clock (UTCTime)
import Data.Time.Clock.POSIX (posixSecondsToUTCTime)
import GHC.IO.Exception
import System.Environment (getEnv, lookupEnv)
import System.FilePath
import System.IO.Error

-- | As the runtime lays it out.
data Status = Status
  {isFolder :: Bool, isLink :: Bool, size :: Integer, modifiedMicroseconds :: Integer, ownerBits :: Int}

foreign import prim "fileStatus" status :: FilePath -> IO Status

foreign import prim "listDirectory" entries :: FilePath -> IO [FilePath]

foreign import prim "createDirectory" createDirectory :: FilePath -> IO ()

foreign import prim "removeDirectory" removeDirectory :: FilePath -> IO ()

foreign import prim "removeFile" removeFile :: FilePath -> IO ()

foreign import prim "renamePath" rename :: FilePath -> FilePath -> IO ()

foreign import prim "setPermissions" setOwnerBits :: FilePath -> Int -> IO ()

foreign import prim "getCurrentDirectory" getCurrentDirectory :: IO FilePath

foreign import prim "setCurrentDirectory" setCurrentDirectory :: FilePath -> IO ()

-- | Adds a caller to the location of any error.
within :: String -> IO a -> IO a
within caller = modifyIOError (\problem -> ioeSetLocation problem (caller ++ ":" ++ ioe_location problem))

-- | Replaces the location of any error with that of the call which the real package makes.
located :: String -> IO a -> IO a
located location = modifyIOError (`ioeSetLocation` location)

wrongKind :: String -> String -> FilePath -> IO a
wrongKind location problem path = ioError (IOError Nothing InappropriateType location problem Nothing (Just path))

isRealFolder :: Status -> Bool
isRealFolder found = isFolder found && not (isLink found)

holds :: (Status -> Bool) -> FilePath -> IO Bool
holds test path = either (const False) test <$> tryIOError (status path)

doesPathExist, doesFileExist, doesDirectoryExist :: FilePath -> IO Bool
doesPathExist = holds (const True)
doesFileExist = holds (not . isFolder)
doesDirectoryExist = holds isFolder

pathIsSymbolicLink :: FilePath -> IO Bool
pathIsSymbolicLink path = isLink <$> located "pathIsSymbolicLink:getSymbolicLinkStatus" (status path)

createDirectoryIfMissing :: Bool -> FilePath -> IO ()
createDirectoryIfMissing withParents = create . dropTrailingPathSeparator . normalise
  where
    create path = do
      exists <- doesDirectoryExist path
      unless exists $ do
        let parent = takeDirectory path
        parentExists <- doesPathExist parent
        when (withParents && not parentExists && parent /= path) (create parent)
        createDirectory path

removeDirectoryRecursive :: FilePath -> IO ()
removeDirectoryRecursive path = do
  found <- located "removeDirectoryRecursive:getSymbolicLinkStatus" (status path)
  unless (isRealFolder found) (wrongKind "removeDirectoryRecursive" "not a directory" path)
  within "removeDirectoryRecursive" (removeTree (\_ -> pure ()) path)

removePathForcibly :: FilePath -> IO ()
removePathForcibly path = do
  exists <- doesPathExist path
  when exists (within "removePathForcibly" (removeTree (`setOwnerBits` 7) path))

-- | A link is removed, and not followed.
removeTree :: (FilePath -> IO ()) -> FilePath -> IO ()
removeTree prepareFolder path = removeFile path `catchIOError` \problem -> do
  hasEntries <- holds isRealFolder path
  unless hasEntries (ioError problem)
  prepareFolder path
  listDirectory path >>= mapM_ (removeTree prepareFolder . (path </>))
  removeDirectory path

listDirectory :: FilePath -> IO [FilePath]
listDirectory = within "getDirectoryContents" . entries

getDirectoryContents :: FilePath -> IO [FilePath]
getDirectoryContents path = ([".", ".."] ++) <$> listDirectory path

withCurrentDirectory :: FilePath -> IO a -> IO a
withCurrentDirectory path action =
  bracket getCurrentDirectory setCurrentDirectory (\_ -> setCurrentDirectory path >> action)

renamePath :: FilePath -> FilePath -> IO ()
renamePath from to = modifyIOError relabel (rename from to)
  where
    relabel problem =
      problem {ioe_location = "renamePath:rename '" ++ from ++ "' to '" ++ to ++ "'", ioe_filename = Nothing}

renameFile :: FilePath -> FilePath -> IO ()
renameFile from to = do
  folders <- filterM doesDirectoryExist [from, to]
  mapM_ (wrongKind "renameFile" "is a directory") folders
  within "renameFile" (renamePath from to)

renameDirectory :: FilePath -> FilePath -> IO ()
renameDirectory from to = within "renameDirectory" $ do
  found <- within "pathIsDirectory" (status from)
  unless (isFolder found) (wrongKind "renameDirectory" "not a directory" from)
  renamePath from to

copyFile :: FilePath -> FilePath -> IO ()
copyFile from to = within "copyFile:atomicCopyFileContents:withReplacementFile" $ do
  _ <- located "openBinaryTempFile" (status (takeDirectory to))
  contents <- located "copyFileToHandle:openFdAt" (Bytes.readFile from)
  located "openBinaryTempFile" (Bytes.writeFile to contents)
  copyPermissions from to

getFileSize :: FilePath -> IO Integer
getFileSize path = size <$> within "getFileSize" (status path)

getModificationTime :: FilePath -> IO UTCTime
getModificationTime path = do
  found <- within "getModificationTime" (status path)
  pure (posixSecondsToUTCTime (fromInteger (modifiedMicroseconds found) / 1000000))

makeAbsolute :: FilePath -> IO FilePath
makeAbsolute path = matchEnd . normalise . (</> path) <$> getCurrentDirectory
  where
    matchEnd = if hasTrailingPathSeparator path then addTrailingPathSeparator else dropTrailingPathSeparator

canonicalizePath :: FilePath -> IO FilePath
canonicalizePath path = joinPath . reverse . foldl' step [] . splitDirectories <$> makeAbsolute path
  where
    step ["/"] ".." = ["/"]
    step (_ : above) ".." = above
    step above name = name : above

makeRelativeToCurrentDirectory :: FilePath -> IO FilePath
makeRelativeToCurrentDirectory path = (`makeRelative` path) <$> getCurrentDirectory

getHomeDirectory, getUserDocumentsDirectory, getTemporaryDirectory :: IO FilePath
getHomeDirectory = within "getHomeDirectory" (getEnv "HOME")
getUserDocumentsDirectory = getHomeDirectory
getTemporaryDirectory = fromMaybe "/tmp" <$> lookupEnv "TMPDIR"

getAppUserDataDirectory :: FilePath -> IO FilePath
getAppUserDataDirectory application = (</> ('.' : application)) <$> getHomeDirectory

data XdgDirectory = XdgData | XdgConfig | XdgCache | XdgState
  deriving (Bounded, Enum, Eq, Ord, Read, Show)

getXdgDirectory :: XdgDirectory -> FilePath -> IO FilePath
getXdgDirectory kind suffix = do
  chosen <- lookupEnv variable
  folder <- case chosen of
    Just path | isAbsolute path -> pure path
    _ -> (</> usual) <$> getHomeDirectory
  pure (normalise (folder </> suffix))
  where
    (variable, usual) = case kind of
      XdgData -> ("XDG_DATA_HOME", ".local/share")
      XdgConfig -> ("XDG_CONFIG_HOME", ".config")
      XdgCache -> ("XDG_CACHE_HOME", ".cache")
      XdgState -> ("XDG_STATE_HOME", ".local/state")

data XdgDirectoryList = XdgDataDirs | XdgConfigDirs
  deriving (Bounded, Enum, Eq, Ord, Read, Show)

getXdgDirectoryList :: XdgDirectoryList -> IO [FilePath]
getXdgDirectoryList XdgDataDirs = searchPath "XDG_DATA_DIRS" ["/usr/local/share/", "/usr/share/"]
getXdgDirectoryList XdgConfigDirs = searchPath "XDG_CONFIG_DIRS" ["/etc/xdg"]

searchPath :: String -> [FilePath] -> IO [FilePath]
searchPath variable usual = maybe usual splitSearchPath <$> lookupEnv variable

findFile :: [FilePath] -> String -> IO (Maybe FilePath)
findFile = findFileWith (\_ -> pure True)

findFiles :: [FilePath] -> String -> IO [FilePath]
findFiles = findFilesWith (\_ -> pure True)

findFileWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO (Maybe FilePath)
findFileWith test folders name = foldr orLater (pure Nothing) (candidates folders name)
  where
    orLater path later = isFileThat test path >>= \found -> if found then pure (Just path) else later

findFilesWith :: (FilePath -> IO Bool) -> [FilePath] -> String -> IO [FilePath]
findFilesWith test folders name = filterM (isFileThat test) (candidates folders name)

candidates :: [FilePath] -> String -> [FilePath]
candidates folders name = if isAbsolute name then [name] else map (</> name) folders

isFileThat :: (FilePath -> IO Bool) -> FilePath -> IO Bool
isFileThat test path = doesFileExist path >>= \exists -> if exists then test path else pure False

findExecutable :: String -> IO (Maybe FilePath)
findExecutable name = searchPath "PATH" [] >>= \folders -> findFileWith isExecutable folders name

findExecutables :: String -> IO [FilePath]
findExecutables name = searchPath "PATH" [] >>= (`findExecutablesInDirectories` name)

findExecutablesInDirectories :: [FilePath] -> String -> IO [FilePath]
findExecutablesInDirectories = findFilesWith isExecutable

isExecutable :: FilePath -> IO Bool
isExecutable path = executable <$> getPermissions path

exeExtension :: String
exeExtension = ""

data Permissions = Permissions {readable :: Bool, writable :: Bool, executable :: Bool, searchable :: Bool}
  deriving (Eq, Ord, Read, Show)

emptyPermissions :: Permissions
emptyPermissions = Permissions False False False False

setOwnerReadable, setOwnerWritable, setOwnerExecutable, setOwnerSearchable :: Bool -> Permissions -> Permissions
setOwnerReadable allowed permissions = permissions {readable = allowed}
setOwnerWritable allowed permissions = permissions {writable = allowed}
setOwnerExecutable allowed permissions = permissions {executable = allowed}
setOwnerSearchable allowed permissions = permissions {searchable = allowed}

getPermissions :: FilePath -> IO Permissions
getPermissions path = do
  found <- within "getPermissions" (status path)
  let allows bit = odd (ownerBits found `quot` bit)
  pure (Permissions (allows 4) (allows 2) (allows 1 && not (isFolder found)) (allows 1 && isFolder found))

setPermissions :: FilePath -> Permissions -> IO ()
setPermissions path (Permissions canRead canWrite canExecute canSearch) = within "setPermissions" $ do
  _ <- status path
  setOwnerBits path (4 * fromEnum canRead + 2 * fromEnum canWrite + fromEnum (canExecute || canSearch))

copyPermissions :: FilePath -> FilePath -> IO ()
copyPermissions from to = within "copyPermissions" (status from >>= setOwnerBits to . ownerBits)
