{-# LANGUAGE OverloadedStrings #-}
import Control.Exception
import Control.Monad
import Data.List (sort)
import qualified Data.Text as T
import qualified Data.Text.IO as T
import System.Directory
import System.FilePath
import System.IO

logFile :: FilePath
logFile = "var" </> "app" <.> "log"

rotate :: Int -> IO ()
rotate keep = forM_ (reverse (zip names (tail names))) $ \(old, new) -> do
    there <- doesFileExist old
    when there (renamePath old new)
  where names = logFile : [logFile -<.> show i <.> "log" | i <- [1 .. keep]]

write :: T.Text -> IO ()
write msg = do
  size <- bracket (openFile logFile AppendMode) hClose $ \h -> T.hPutStrLn h msg >> hFlush h >> hFileSize h
  when (size > 30) (rotate 2)

main :: IO ()
main = do
  createDirectory "var"
  mapM_ (\i -> write ("request " <> T.replicate i "é")) [1 .. 10]
  withCurrentDirectory "var" $ do
    fs <- sort . filter ("log" `isExtensionOf`) <$> getDirectoryContents "."
    forM_ fs $ \f -> T.readFile f >>= \t -> print (splitExtensions f, map T.length (T.lines t))
  copyFile "var/app.1.log" "copy.txt"
  withBinaryFile "copy.txt" ReadMode hGetLine >>= print
  r <- try (createDirectory "var")
  either (\e -> print (e :: IOException)) pure r
  print (normalise "./a//b/../c/", joinPath ["/", "x", "y"], splitFileName logFile, isRelative logFile)
