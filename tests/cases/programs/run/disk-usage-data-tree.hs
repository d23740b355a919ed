import Control.Monad
import Data.List (sort)
import qualified Data.Map as M
import Data.Tree
import System.Directory
import System.FilePath

scan :: FilePath -> IO (Tree (FilePath, Integer))
scan = unfoldTreeM $ \p -> do
  dir <- doesDirectoryExist p
  if dir
    then do kids <- sort <$> listDirectory p
            return ((p, 0), map (p </>) kids)
    else do n <- getFileSize p
            return ((p, n), [])

cumulative :: Tree (a, Integer) -> Tree (a, Integer)
cumulative = foldTree $ \(p, n) ks -> Node (p, n + sum (map (snd . rootLabel) ks)) ks

main :: IO ()
main = do
  forM_ (zip [3, 10 ..] ["src/Main.hs", "src/Data/Queue.hs", "docs/a.md", "docs/img/logo.tar.gz", "LICENSE"]) $ \(n, f) -> do
    createDirectoryIfMissing True (takeDirectory ("proj" </> f))
    writeFile ("proj" </> f) (unlines (map show [1 .. n :: Int]))
  copyFile "proj/docs/a.md" ("proj/docs/a.md" -<.> "txt")
  t <- scan "proj"
  putStr . drawTree $ fmap (\(p, n) -> takeFileName p ++ " (" ++ show n ++ ")") (cumulative t)
  print (map length (levels t))
  print (M.fromListWith (+) [(takeExtensions p, n) | (p, n) <- flatten t, n > 0])
  print [splitDirectories (makeRelative "proj" (dropExtension p)) | (p, _) <- flatten t, "hs" `isExtensionOf` p]
  print (snd <$> subForest t !! 2)
  removeDirectoryRecursive "proj"
  doesPathExist "proj" >>= print
