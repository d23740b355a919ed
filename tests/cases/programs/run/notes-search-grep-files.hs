import Control.Exception
import Control.Monad
import Data.Char (toLower)
import Data.List
import System.Directory
import System.FilePath
import System.IO
import System.IO.Error

grepFile :: String -> FilePath -> IO Int
grepFile needle file = withFile file ReadMode (go 1 0)
  where
    go :: Int -> Int -> Handle -> IO Int
    go n hits h = do
      eof <- hIsEOF h
      if eof then return hits else do
        line <- hGetLine h
        let hit = needle `isInfixOf` map toLower line
        when hit $ putStrLn (intercalate ":" [normalise file, show n, line])
        go (n + 1) (hits + fromEnum hit) h

main :: IO ()
main = do
  createDirectory "notes"
  withCurrentDirectory "notes" $ do
    writeFile "a.txt" "TODO: water plants\ndone\nlast todo, no newline"
    writeFile "b.md" ""
    appendFile "b.md" "# Ideas\n- todo list app\n"
  files <- filterM doesFileExist . map (combine "./notes") . sort =<< getDirectoryContents "notes"
  counts <- forM (files ++ ["notes/gone.txt"]) $ \f ->
    grepFile "todo" f `catchIOError` \e -> 0 <$ print (ioeGetFileName e, ioeGetErrorString e)
  print counts

  -- editing in place: the lazy read still holds the file
  old <- readFile "notes/a.txt"
  tryIOError (writeFile "notes/a.txt" (map toLower old)) >>= either (print . isAlreadyInUseError) return
  _ <- evaluate (length old)
  writeFile "notes/a.txt" (unlines (reverse (lines old)))
  putStr =<< readFile "notes/a.txt"
  tryIOError (createDirectory "notes") >>= print
