{-# LANGUAGE NoImplicitPrelude #-}

-- | The encodings of text in files. The locale's starts as UTF-8 on every machine.
module GHC.IO.Encoding
  ( TextEncoding, textEncodingName, mkTextEncoding
  , getLocaleEncoding, setLocaleEncoding, getFileSystemEncoding
  , utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be, latin1, char8
  ) where

import Data.Maybe
import GHC.Base
import GHC.IO.Exception
import GHC.List
import GHC.Unicode (toUpper)
import Thunkbook.Encodings

foreign import prim "getLocaleEncoding" getLocaleName :: IO String

foreign import prim "setLocaleEncoding" setLocaleName :: String -> IO ()

getLocaleEncoding :: IO TextEncoding
getLocaleEncoding = fmap (fromMaybe utf8 . encodingNamed) getLocaleName

-- | Sets the encoding of the files that are opened from now on.
setLocaleEncoding :: TextEncoding -> IO ()
setLocaleEncoding = setLocaleName . runtimeName

getFileSystemEncoding :: IO TextEncoding
getFileSystemEncoding = pure utf8

mkTextEncoding :: String -> IO TextEncoding
mkTextEncoding name = maybe (ioError unknown) pure (lookup (plain name) known)
  where
    plain = map toUpper . filter (`notElem` "-_") . takeWhile (/= '/')
    known = [(plain (spelling each), each) | spelling <- [runtimeName, textEncodingName], each <- encodings]
    unknown = IOError Nothing NoSuchThing "mkTextEncoding" ("unknown encoding:" ++ name) Nothing Nothing
