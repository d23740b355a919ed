-- | Parsers of bytes that are read as characters, one byte each.
module Data.Attoparsec.ByteString.Char8
  ( Parser, Result, IResult (..), parse, parseOnly, parseWith, parseTest
  , maybeResult, eitherResult, compareResults, match, module Data.Attoparsec.Combinator
  , satisfy, char, notChar, anyChar, peekChar, peekChar', digit, space, inClass, notInClass
  , string, stringCI, take, takeWhile, takeWhile1, takeTill, scan
  , skipWhile, skipSpace, endOfLine, isEndOfLine, isHorizontalSpace
  , decimal, hexadecimal, signed, rational, double
  , char8, letter_ascii, isAlpha_ascii, isDigit, isDigit_w8, isSpace, isSpace_w8
  , takeByteString, takeLazyByteString
  ) where

import Data.Attoparsec.ByteString hiding
  (inClass, notInClass, satisfy, scan, skipWhile, takeTill, takeWhile, takeWhile1)
import Data.Attoparsec.Combinator hiding (lookAhead)
import Data.Bits (Bits)
import Data.ByteString (ByteString)
import Data.ByteString.Internal (c2w, w2c)
import Data.Char (isAsciiLower, isAsciiUpper, toLower)
import Data.Word (Word8)
import Thunkbook.Attoparsec.Chunks (inClass)
import Thunkbook.Attoparsec.Chunks qualified as Chunks
import Thunkbook.Attoparsec.Numbers qualified as Numbers
import Prelude hiding (take, takeWhile)

satisfy :: (Char -> Bool) -> Parser Char
satisfy = Chunks.satisfying "satisfyWith"

char, notChar :: Char -> Parser Char
char wanted = satisfy (== wanted) <?> [wanted]
notChar refused = satisfy (/= refused) <?> "not " ++ [refused]

peekChar :: Parser (Maybe Char)
peekChar = Chunks.peek

anyChar, peekChar', digit, space :: Parser Char
anyChar = satisfy (const True)
peekChar' = Chunks.peekOrFail
digit = satisfy isDigit <?> "digit"
space = satisfy isSpace <?> "space"

notInClass :: String -> Char -> Bool
notInClass members = not . inClass members

takeWhile, takeWhile1, takeTill :: (Char -> Bool) -> Parser ByteString
takeWhile = Chunks.takeWhile
takeWhile1 = Chunks.takeWhile1
takeTill stop = takeWhile (not . stop)

skipWhile :: (Char -> Bool) -> Parser ()
skipWhile = Chunks.skipWhile

skipSpace, endOfLine :: Parser ()
skipSpace = skipWhile isSpace
endOfLine = Chunks.endOfLine

scan :: s -> (s -> Char -> Maybe s) -> Parser ByteString
scan start step = fst <$> Chunks.runScanner start step

decimal :: Integral a => Parser a
decimal = Numbers.decimal

hexadecimal :: (Integral a, Bits a) => Parser a
hexadecimal = Numbers.hexadecimal

signed :: Num a => Parser a -> Parser a
signed = Numbers.signed

rational :: Fractional a => Parser a
rational = Numbers.rational

double :: Parser Double
double = Numbers.double

char8 :: Char -> Parser Word8
char8 wanted = c2w <$> Chunks.satisfying "satisfy" (== wanted) <?> [wanted]

letter_ascii :: Parser Char
letter_ascii = satisfy isAlpha_ascii <?> "letter_ascii"

stringCI :: ByteString -> Parser ByteString
stringCI = Chunks.stringBy (\next -> if isAsciiUpper next then toLower next else next)

isAlpha_ascii, isDigit, isSpace :: Char -> Bool
isAlpha_ascii next = isAsciiLower next || isAsciiUpper next
isDigit next = '0' <= next && next <= '9'
isSpace next = next == ' ' || ('\t' <= next && next <= '\r')

isDigit_w8, isSpace_w8, isEndOfLine, isHorizontalSpace :: Word8 -> Bool
isDigit_w8 = isDigit . w2c
isSpace_w8 = isSpace . w2c
isEndOfLine = (`elem` "\n\r") . w2c
isHorizontalSpace = (`elem` " \t") . w2c
