-- | Reading and writing lazy text.
module Data.Text.Lazy.IO
  ( appendFile, getContents, getLine, hGetContents, hGetLine, hPutStr, hPutStrLn, interact, putStr
  , putStrLn, readFile, writeFile
  ) where

import Data.Text.Internal.Lazy (Text)
import System.IO (Handle)
import Thunkbook.Sequence.IO qualified as S
import Prelude hiding (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)

appendFile :: FilePath -> Text -> IO ()
appendFile = S.appendFile

getContents :: IO Text
getContents = S.getContents

getLine :: IO Text
getLine = S.getLine

hGetContents :: Handle -> IO Text
hGetContents = S.hGetContents

hGetLine :: Handle -> IO Text
hGetLine = S.hGetLine

hPutStr :: Handle -> Text -> IO ()
hPutStr = S.hPutStr

hPutStrLn :: Handle -> Text -> IO ()
hPutStrLn = S.hPutStrLn

interact :: (Text -> Text) -> IO ()
interact = S.interact

putStr :: Text -> IO ()
putStr = S.putStr

putStrLn :: Text -> IO ()
putStrLn = S.putStrLn

readFile :: FilePath -> IO Text
readFile = S.readFile

writeFile :: FilePath -> Text -> IO ()
writeFile = S.writeFile
