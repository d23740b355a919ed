import Control.Exception
import Data.List (sort)
import System.Directory

try' :: Show a => IO a -> IO ()
try' action = (action >>= print) `catch` \e -> putStrLn ("! " ++ show (e :: IOException))

main :: IO ()
main = do
  writeFile "a" "abc"
  createDirectoryIfMissing True "d/e/"
  mapM_ try' [createDirectory "a", createDirectory "n/m", removeFile "no", removeFile "d", removeDirectory "no", removeDirectory "d"]
  mapM_ try' [removeDirectoryRecursive "no", removeDirectoryRecursive "a", createDirectoryIfMissing True "a/b", removePathForcibly "no"]
  mapM_ try' [renameFile "no" "x", renameFile "d" "x", renameFile "a" "d", renameDirectory "no" "x", renameDirectory "a" "x"]
  mapM_ try' [renamePath "no" "x", copyFile "no" "x", copyFile "a" "n/x", setCurrentDirectory "no"]
  mapM_ try' [listDirectory "no", listDirectory "a"]
  try' (getFileSize "no")
  mapM_ (try' . getPermissions) ["no", "a", "d"]
  copyFile "a" "d/e/b"
  renameDirectory "d/e" "d/f"
  withCurrentDirectory "d" (readFile "f/../f/b" >>= putStrLn >> getDirectoryContents "." >>= print . sort)
  findFile ["d", "d/f"] "b" >>= print
  canonicalizePath "d/./f/../f/" >>= makeRelativeToCurrentDirectory >>= putStrLn
  removeDirectoryRecursive "d"
  mapM doesPathExist ["a", "d", "a/"] >>= print
