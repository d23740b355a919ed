{-# LANGUAGE NoImplicitPrelude #-}

-- | The lexer behind 'Read'. It picks the kind of lexeme from the first character.
module Text.Read.Lex
  ( Lexeme (..), Number, numberToInteger, numberToFixed, numberToRational, numberToRangedRational
  , lex, expect, hsLex, lexChar, readBinP, readIntP, readOctP, readDecP, readHexP, isSymbolChar
  ) where

import Data.Maybe
import Data.Tuple
import GHC.Base
import GHC.Enum
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Show
import GHC.Unicode
import Text.ParserCombinators.ReadP

data Lexeme
  = Char Char
  | String String
  | Punc String
  | Ident String
  | Symbol String
  | Number Number
  | EOF
  deriving (Eq, Show)

data Number
  = -- | A base and the digits.
    MkNumber Int Digits
  | -- | The whole part, the fraction and the exponent.
    MkDecimal Digits (Maybe Digits) (Maybe Integer)
  deriving (Eq, Show)

type Digits = [Int]

-- Lexemes

lex :: ReadP Lexeme
lex = skipSpaces >> lexeme

expect :: Lexeme -> ReadP ()
expect wanted = lex >>= \found -> when (found /= wanted) pfail

-- | The text of the next lexeme.
hsLex :: ReadP String
hsLex = skipSpaces >> fmap fst (gather lexeme)

lexeme :: ReadP Lexeme
lexeme = look >>= maybe (return EOF) startingWith . listToMaybe
  where
    startingWith c
      | isDigit c = fmap Number number
      | c `elem` ",;()[]{}`" = Punc [c] <$ get
      | isAlpha c || c == '_' = fmap Ident (munch (\next -> isAlphaNum next || next `elem` "_'"))
      | c == '\'' = fmap Char (between get (char '\'') (characterOtherThan '\''))
      | c == '"' = get >> fmap String (restOfString [])
      | otherwise = fmap operator (munch1 isSymbolChar)
    operator name = if name `elem` reservedOperators then Punc name else Symbol name

reservedOperators :: [String]
reservedOperators = ["..", "::", "=", "\\", "|", "<-", "->", "@", "~", "=>"]

foreign import prim "isOperatorCharacter" isSymbolChar :: Char -> Bool

-- Characters and strings

-- | One character of a literal, with any empty escapes after it.
lexChar :: ReadP Char
lexChar = (get >>= unescape) <* emptyEscapes
  where
    emptyEscapes = (string "\\&" >> emptyEscapes) <++ return ()

characterOtherThan :: Char -> ReadP Char
characterOtherThan quote = satisfy (/= quote) >>= unescape

unescape :: Char -> ReadP Char
unescape c = if c == '\\' then escape else return c

restOfString :: String -> ReadP String
restOfString seen = get >>= after
  where
    after '"' = return (reverse seen)
    after '\\' = (nothing >> restOfString seen) <++ (escape >>= keep)
    after c = keep c
    keep c = restOfString (c : seen)
    nothing = char '&' +++ (munch1 isSpace >> char '\\')

-- | What follows a backslash.
escape :: ReadP Char
escape = numeric <++ control <++ foldr (<++) pfail [c <$ string name | (name, c) <- namedEscapes]
  where
    numeric = do
      base <- basePrefix <++ return 10
      code <- fmap (valueIn base) (digitsIn base)
      if code <= toInteger (ord maxBound) then return (unsafeChr (fromInteger code)) else pfail
    control = do
      letter <- char '^' >> satisfy (\c -> c >= '@' && c <= '_')
      return (unsafeChr (ord letter - ord '@'))

-- | The first that matches counts, so @SOH@ must come before @SO@.
namedEscapes :: [(String, Char)]
namedEscapes =
  zip (map (: []) "n\"\\'tabvfr") "\n\"\\'\t\a\b\v\f\r" ++ zip asciiTab ['\NUL' ..] ++ [("DEL", '\DEL')]

-- Numbers

number :: ReadP Number
number = look >>= \input -> if take 1 input == "0" then prefixed <++ decimal else decimal
  where
    prefixed = get >> basePrefix >>= \base -> fmap (MkNumber base) (digitsIn base)
    decimal = liftM3 MkDecimal (digitsIn 10) (optionalAfter "." (digitsIn 10)) (optionalAfter "eE" power)
    optionalAfter marks parser = (satisfy (`elem` marks) >> fmap Just parser) <++ return Nothing
    power = sign <*> readDecP
    sign = (negate <$ char '-') <++ (id <$ char '+') <++ return id

basePrefix :: ReadP Int
basePrefix = (8 <$ satisfy (`elem` "oO")) +++ (16 <$ satisfy (`elem` "xX"))

digitsIn :: Int -> ReadP Digits
digitsIn base = fmap (map digitValue) (munch1 (\c -> digitValue c < base))

-- | Beyond every base for a character that is no digit.
digitValue :: Char -> Int
digitValue c
  | isDigit c = ord c - ord '0'
  | isHexDigit c = ord (toLower c) - ord 'a' + 10
  | otherwise = 16

valueIn :: Int -> Digits -> Integer
valueIn base = foldl' (\total digit -> total * toInteger base + toInteger digit) 0

readIntP :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadP a
readIntP base isValid value = fmap (foldl' push 0) (munch1 isValid)
  where
    push total c = total * base + fromIntegral (value c)

readBinP, readOctP, readDecP, readHexP :: (Eq a, Num a) => ReadP a
readBinP = readInBase 2
readOctP = readInBase 8
readDecP = readInBase 10
readHexP = readInBase 16

readInBase :: Num a => Int -> ReadP a
readInBase base = fmap (fromInteger . valueIn base) (digitsIn base)

numberToInteger :: Number -> Maybe Integer
numberToInteger (MkNumber base digits) = Just (valueIn base digits)
numberToInteger (MkDecimal digits Nothing Nothing) = Just (valueIn 10 digits)
numberToInteger _ = Nothing

-- | The whole part, and as many digits of the fraction as are asked for.
numberToFixed :: Integer -> Number -> Maybe (Integer, Integer)
numberToFixed places (MkDecimal whole (Just fraction) Nothing) =
  Just (valueIn 10 whole, valueIn 10 (take (fromInteger places) (fraction ++ repeat 0)))
numberToFixed _ other = fmap (,0) (numberToInteger other)

numberToRational :: Number -> Rational
numberToRational (MkNumber base digits) = valueIn base digits :% 1
numberToRational (MkDecimal whole fraction power)
  | scale >= 0 = (mantissa * 10 ^ scale) :% 1
  | otherwise = mantissa % 10 ^ negate scale
  where
    decimals = fromMaybe [] fraction
    mantissa = valueIn 10 (whole ++ decimals)
    scale = fromMaybe 0 power - toInteger (length decimals)

-- | Avoids computing a number whose exponent lies far outside the range: one too small is zero, and
-- one too large is 'Nothing'.
numberToRangedRational :: (Int, Int) -> Number -> Maybe Rational
numberToRangedRational (low, high) (MkDecimal whole fraction (Just power))
  | null significant || magnitude < toInteger low - 3 = Just 0
  | magnitude > toInteger high + 3 = Nothing
  where
    decimals = fromMaybe [] fraction
    significant = dropWhile (== 0) (whole ++ decimals)
    magnitude = power + toInteger (length significant - length decimals)
numberToRangedRational _ other = Just (numberToRational other)
