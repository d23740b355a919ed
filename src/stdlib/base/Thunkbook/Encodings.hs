{-# LANGUAGE NoImplicitPrelude #-}

-- | The encodings that the runtime implements.
module Thunkbook.Encodings where

import GHC.Base
import GHC.List (lookup)
import GHC.Show

data TextEncoding = TextEncoding {textEncodingName :: String, runtimeName :: String}

instance Show TextEncoding where
  show = textEncodingName

utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be, latin1, char8, ascii :: TextEncoding
utf8 = TextEncoding "UTF-8" "utf8"
utf8_bom = TextEncoding "UTF-8BOM" "utf8_bom"
utf16 = TextEncoding "UTF-16" "utf16"
utf16le = TextEncoding "UTF16-LE" "utf16le"
utf16be = TextEncoding "UTF-16BE" "utf16be"
utf32 = TextEncoding "UTF-32" "utf32"
utf32le = TextEncoding "UTF-32LE" "utf32le"
utf32be = TextEncoding "UTF-32BE" "utf32be"
latin1 = TextEncoding "ISO-8859-1" "latin1"
char8 = TextEncoding "ISO-8859-1" "char8"
ascii = TextEncoding "ASCII" "ascii"

encodings :: [TextEncoding]
encodings = [utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be, latin1, char8, ascii]

-- | By the runtime's name for it.
encodingNamed :: String -> Maybe TextEncoding
encodingNamed name = lookup name [(runtimeName encoding, encoding) | encoding <- encodings]
