import Control.Monad
import qualified Data.ByteString.Char8 as B
import Data.List (sort)
import qualified Data.Map as M
import System.Directory
import System.FilePath

walk :: FilePath -> IO [FilePath]
walk dir = do
  names <- sort <$> listDirectory dir
  fmap concat . forM names $ \n -> do
    let p = dir </> n
    isDir <- doesDirectoryExist p
    if isDir then walk p else return [p]

main :: IO ()
main = do
  forM_ [("2021/beach.jpg", "AAAA"), ("2021/old/beach copy.jpg", "AAAA"), ("2022/cat.png", "BB"),
         ("2022/raw/cat.tar.gz", "CCCCCC"), ("inbox/img001.png", "BB")] $ \(p, s) -> do
    createDirectoryIfMissing True ("photos" </> takeDirectory p)
    writeFile ("photos" </> p) s
  files <- walk "photos"
  forM_ files $ \f -> do
    n <- getFileSize f
    print (makeRelative "photos" f, takeBaseName f, takeExtensions f, n)
  groups <- M.fromListWith (flip (++)) <$> mapM (\f -> (\c -> (c, [f])) <$> B.readFile f) files
  createDirectory "trash"
  forM_ groups $ \(keep : dups) -> forM_ dups $ \d -> do
    putStrLn (d ++ " duplicates " ++ keep)
    renameFile d (replaceDirectory d "trash" <.> "bak")
  walk "trash" >>= print
  walk "photos" >>= print . map splitDirectories
  removeDirectoryRecursive "photos"
  doesPathExist "photos" >>= print
