{-# LANGUAGE NoImplicitPrelude #-}

-- | Classes and cases of characters, from the host's Unicode tables.
module GHC.Unicode
  ( isAscii, isLatin1, isAsciiLower, isAsciiUpper, isDigit, isOctDigit, isHexDigit, isSpace
  , isControl, isPrint, isAlpha, isAlphaNum, isUpper, isLower, isUpperCase, isLowerCase
  , isPunctuation, isSymbol, toUpper, toLower, toTitle
  ) where

import GHC.Base

isAscii, isLatin1, isAsciiLower, isAsciiUpper, isDigit, isOctDigit, isHexDigit, isControl :: Char -> Bool
isAscii c = c < '\x80'
isLatin1 c = c <= '\xff'
isAsciiLower c = c >= 'a' && c <= 'z'
isAsciiUpper c = c >= 'A' && c <= 'Z'
isDigit c = c >= '0' && c <= '9'
isOctDigit c = c >= '0' && c <= '7'
isHexDigit c = isDigit c || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F')
isControl c = c < ' ' || (c >= '\DEL' && c < '\xa0')

foreign import prim "isSpace" isSpace :: Char -> Bool
foreign import prim "isPrint" isPrint :: Char -> Bool
foreign import prim "isAlpha" isAlpha :: Char -> Bool
foreign import prim "isAlphaNum" isAlphaNum :: Char -> Bool
foreign import prim "isUpper" isUpper :: Char -> Bool
foreign import prim "isLower" isLower :: Char -> Bool
foreign import prim "isUpperCase" isUpperCase :: Char -> Bool
foreign import prim "isLowerCase" isLowerCase :: Char -> Bool
foreign import prim "isPunctuation" isPunctuation :: Char -> Bool
foreign import prim "isSymbol" isSymbol :: Char -> Bool
foreign import prim "toUpper" toUpper :: Char -> Char
foreign import prim "toLower" toLower :: Char -> Char
foreign import prim "toTitle" toTitle :: Char -> Char
