{-# LANGUAGE NoImplicitPrelude #-}

-- | The encodings of text in files. The locale's is always UTF-8.
module GHC.IO.Encoding
  ( TextEncoding, textEncodingName, mkTextEncoding, getLocaleEncoding, getFileSystemEncoding
  , utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be, latin1, char8
  ) where

import Data.Maybe
import GHC.Base
import GHC.IO.Exception
import GHC.List
import GHC.Unicode (toUpper)
import Thunkbook.Encodings

getLocaleEncoding, getFileSystemEncoding :: IO TextEncoding
getLocaleEncoding = pure utf8
getFileSystemEncoding = pure utf8

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = maybe (ioError unknown) pure (lookup (plain name) known)
  where
    plain = map toUpper . filter (`notElem` "-_") . takeWhile (/= '/')
    known = [(plain (spelling each), each) | spelling <- [runtimeName, textEncodingName], each <- encodings]
    unknown = IOError Nothing NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name) Nothing Nothing
