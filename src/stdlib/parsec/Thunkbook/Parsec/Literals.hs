-- | Numbers, characters and strings as Haskell writes them, with no white space after them.
module Thunkbook.Parsec.Literals
  ( decimal, hexadecimal, octal, natural, sign, float, naturalOrFloat, character, quotedString
  ) where

import Data.Char (chr, digitToInt, ord)
import Data.List (foldl', sortOn)
import Data.Maybe (catMaybes)
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Prim

inBase :: Stream s m Char => Integer -> ParsecT s u m Char -> ParsecT s u m Integer
inBase base digits = foldl' (\total next -> total * base + toInteger (digitToInt next)) 0 <$> many1 digits

-- | The last two begin with their letter, and not with the zero before it.
decimal, hexadecimal, octal :: Stream s m Char => ParsecT s u m Integer
decimal = inBase 10 digit
hexadecimal = oneOf "xX" *> inBase 16 hexDigit
octal = oneOf "oO" *> inBase 8 octDigit

natural :: Stream s m Char => ParsecT s u m Integer
natural = (char '0' *> option 0 (hexadecimal <|> octal <|> decimal) <?> "") <|> decimal

sign :: Stream s m Char => ParsecT s u m (Integer -> Integer)
sign = option id (negate <$ char '-' <|> id <$ char '+')

float :: Stream s m Char => ParsecT s u m Double
float = decimal >>= afterWhole

-- | A fraction, an exponent or both.
afterWhole :: Stream s m Char => Integer -> ParsecT s u m Double
afterWhole whole = read . (show whole ++) <$> ((fraction <> option "" power) <|> power)
  where
    fraction = liftA2 (:) (char '.') (many1 digit <?> "fraction") <?> "fraction"
    power = ('e' :) . show <$> (oneOf "eE" *> (sign <?> "") <*> (decimal <?> "exponent")) <?> "exponent"

naturalOrFloat :: Stream s m Char => ParsecT s u m (Either Integer Double)
naturalOrFloat = (char '0' *> afterZero) <|> (decimal >>= maybeFloat)
  where
    afterZero = Left <$> (hexadecimal <|> octal) <|> (decimal >>= maybeFloat) <|> maybeFloat 0
    maybeFloat whole = option (Left whole) (Right <$> afterWhole whole)

character :: Stream s m Char => ParsecT s u m Char
character = char '\'' *> inside <* (char '\'' <?> "end of character")
  where
    inside = unescaped '\'' <|> (char '\\' *> escape) <?> "literal character"

quotedString :: Stream s m Char => ParsecT s u m String
quotedString = char '"' *> (catMaybes <$> many inside) <* (char '"' <?> "end of string")
  where
    inside = Just <$> unescaped '"' <|> (char '\\' *> afterBackslash) <?> "string character"
    afterBackslash = Nothing <$ gap <|> Nothing <$ char '&' <|> Just <$> escape
    gap = many1 space *> (char '\\' <?> "end of string gap")

unescaped :: Stream s m Char => Char -> ParsecT s u m Char
unescaped quote = satisfy (\next -> next /= quote && next /= '\\' && next > '\SUB')

-- | What follows a backslash (Report 2.6).
escape :: Stream s m Char => ParsecT s u m Char
escape = single <|> numeric <|> named <|> control <?> "escape code"
  where
    single = choice (zipWith (\mark meaning -> meaning <$ char mark) "abfnrtv\\\"'" "\a\b\f\n\r\t\v\\\"'")
    named = choice [meaning <$ try (string name) | (name, meaning) <- controlNames]
    control = char '^' *> (chr . subtract (ord '@') . ord <$> upper)
    numeric = do
      code <- decimal <|> (char 'o' *> inBase 8 octDigit) <|> (char 'x' *> inBase 16 hexDigit)
      if code > 0x10FFFF then fail "invalid escape sequence" else pure (chr (fromInteger code))

-- | The longer names come first, so that SOH is not read as SO.
controlNames :: [(String, Char)]
controlNames = sortOn (negate . length . fst) (("DEL", '\DEL') : zip names ['\NUL' ..])
  where
    names =
      words "NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI"
        ++ words "DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP"
