{-# LANGUAGE NoImplicitPrelude #-}

-- | The standard library of input and output.
module System.IO
  ( IO, fixIO, FilePath, Handle, stdin, stdout, stderr
  , withFile, openFile, IOMode (..), hClose, readFile, readFile', writeFile, appendFile
  , hFileSize, hSetFileSize, hIsEOF, isEOF, BufferMode (..), hSetBuffering, hGetBuffering, hFlush
  , hGetPosn, hSetPosn, HandlePosn, hSeek, SeekMode (..), hTell
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice
  , hSetEcho, hGetEcho, hShow, hWaitForInput, hReady, hGetChar, hGetLine, hLookAhead
  , hGetContents, hGetContents', hPutChar, hPutStr, hPutStrLn, hPrint
  , interact, putChar, putStr, putStrLn, print, getChar, getLine, getContents, getContents'
  , readIO, readLn, withBinaryFile, openBinaryFile, hSetBinaryMode
  , openTempFile, openBinaryTempFile
  , openTempFileWithDefaultPermissions, openBinaryTempFileWithDefaultPermissions
  , hSetEncoding, hGetEncoding, TextEncoding, localeEncoding, mkTextEncoding
  , latin1, utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be, char8
  , hSetNewlineMode, Newline (..), nativeNewline, NewlineMode (..)
  , noNewlineTranslation, universalNewlineMode, nativeNewlineMode
  ) where

import Control.Exception.Base
import Data.Either
import GHC.Base
import GHC.IO (FilePath)
import GHC.IO.Encoding
import GHC.IO.Exception
import GHC.IO.Handle
import GHC.IO.Handle.Text (hPutStrLn)
import GHC.IO.IOMode
import GHC.IO.StdHandles
import GHC.List
import GHC.Num
import GHC.Read (Read)
import GHC.Show
import GHC.TopHandler ()
import Text.Read (lex, reads)
import Thunkbook.Reference

putChar :: Char -> IO ()
putChar character = hPutChar stdout character

putStr :: String -> IO ()
putStr text = hPutStr stdout text

putStrLn :: String -> IO ()
putStrLn text = hPutStrLn stdout text

print :: Show a => a -> IO ()
print value = putStrLn (show value)

hPrint :: Show a => Handle -> a -> IO ()
hPrint target value = hPutStrLn target (show value)

getChar :: IO Char
getChar = hGetChar stdin

getLine :: IO String
getLine = hGetLine stdin

getContents :: IO String
getContents = hGetContents stdin

getContents' :: IO String
getContents' = hGetContents' stdin

isEOF :: IO Bool
isEOF = hIsEOF stdin

hReady :: Handle -> IO Bool
hReady source = hWaitForInput source 0

interact :: (String -> String) -> IO ()
interact respond = getContents >>= putStr . respond

readIO :: Read a => String -> IO a
readIO text = case [value | (value, rest) <- reads text, lex rest == [("", "")]] of
  [value] -> pure value
  [] -> ioError (userError "Prelude.readIO: no parse")
  _ -> ioError (userError "Prelude.readIO: ambiguous parse")

readLn :: Read a => IO a
readLn = getLine >>= readIO

readFile :: FilePath -> IO String
readFile path = openFile path ReadMode >>= hGetContents

readFile' :: FilePath -> IO String
readFile' path = withFile path ReadMode hGetContents'

writeFile :: FilePath -> String -> IO ()
writeFile path text = withFile path WriteMode (`hPutStr` text)

appendFile :: FilePath -> String -> IO ()
appendFile path text = withFile path AppendMode (`hPutStr` text)

localeEncoding :: TextEncoding
localeEncoding = utf8

fixIO :: (a -> IO a) -> IO a
fixIO = tieKnot (throwIO FixIOException)

foreign import prim "fileStatus" fileStatus :: FilePath -> IO Any

foreign import prim "microsecondsNow" microsecondsNow :: IO Integer

-- | The name is the template with a number before its extension.
openTempFile :: FilePath -> String -> IO (FilePath, Handle)
openTempFile folder template
  | '/' `elem` template =
      ioError . userError $
        "openTempFile': Template string must not contain path separator characters: " ++ template
  | otherwise = (microsecondsNow >>= attempt) `catch` blameFolder
  where
    (stem, extension) = case break (== '.') (reverse template) of
      (after, '.' : before) -> (reverse before, '.' : reverse after)
      _ -> (template, "")
    prefix = if null folder || last folder == '/' then folder else folder ++ "/"
    attempt number = do
      let path = prefix ++ stem ++ drop 10 (show number) ++ "-0" ++ extension
      existing <- try (fileStatus path)
      case existing of
        Right _ -> attempt (number + 1)
        Left (IOError {}) -> fmap (path,) (openFile path ReadWriteMode)
    blameFolder problem = ioError problem {ioe_location = "openTempFile", ioe_filename = Just folder}

openBinaryTempFile :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFile folder template = do
  (path, opened) <- openTempFile folder template
  (path, opened) <$ hSetBinaryMode opened True

openTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openTempFileWithDefaultPermissions = openTempFile

openBinaryTempFileWithDefaultPermissions :: FilePath -> String -> IO (FilePath, Handle)
openBinaryTempFileWithDefaultPermissions = openBinaryTempFile
