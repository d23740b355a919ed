-- | Characters: their classes, cases and codes.
module Data.Char
  ( Char, isControl, isSpace, isLower, isLowerCase, isUpper, isUpperCase, isAlpha, isAlphaNum, isPrint
  , isDigit, isOctDigit, isHexDigit, isLetter, isMark, isNumber, isPunctuation, isSymbol, isSeparator
  , isAscii, isLatin1, isAsciiUpper, isAsciiLower, GeneralCategory (..), generalCategory
  , toUpper, toLower, toTitle, digitToInt, intToDigit, ord, chr, showLitChar, lexLitChar, readLitChar
  ) where

import GHC.Base (ord)
import GHC.Char
import GHC.Ix
import GHC.Read
import GHC.Show
import GHC.Unicode

data GeneralCategory
  = UppercaseLetter | LowercaseLetter | TitlecaseLetter | ModifierLetter | OtherLetter
  | NonSpacingMark | SpacingCombiningMark | EnclosingMark
  | DecimalNumber | LetterNumber | OtherNumber
  | ConnectorPunctuation | DashPunctuation | OpenPunctuation | ClosePunctuation
  | InitialQuote | FinalQuote | OtherPunctuation
  | MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol
  | Space | LineSeparator | ParagraphSeparator
  | Control | Format | Surrogate | PrivateUse | NotAssigned
  deriving (Eq, Ord, Show, Read, Enum, Bounded, Ix)

foreign import prim "generalCategory" generalCategory :: Char -> GeneralCategory

isLetter, isMark, isNumber, isSeparator :: Char -> Bool
isLetter = isAlpha
isMark = inRange (NonSpacingMark, EnclosingMark) . generalCategory
isNumber = inRange (DecimalNumber, OtherNumber) . generalCategory
isSeparator = inRange (Space, ParagraphSeparator) . generalCategory

digitToInt :: Char -> Int
digitToInt c
  | isDigit c = ord c - ord '0'
  | isHexDigit c = ord (toLower c) - ord 'a' + 10
  | otherwise = errorWithoutStackTrace ("Char.digitToInt: not a digit " ++ show c)
