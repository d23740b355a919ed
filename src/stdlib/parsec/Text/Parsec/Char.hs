-- | Parsers of characters.
module Text.Parsec.Char where

import Data.Char (isAlpha, isAlphaNum, isDigit, isHexDigit, isLower, isOctDigit, isSpace, isUpper)
import Text.Parsec.Pos (updatePosChar, updatePosString)
import Text.Parsec.Prim

satisfy :: Stream s m Char => (Char -> Bool) -> ParsecT s u m Char
satisfy test = tokenPrim (show . (: [])) advance accept
  where
    advance position character _ = updatePosChar position character
    accept character = if test character then Just character else Nothing

char :: Stream s m Char => Char -> ParsecT s u m Char
char wanted = satisfy (== wanted) <?> show [wanted]

oneOf, noneOf :: Stream s m Char => [Char] -> ParsecT s u m Char
oneOf characters = satisfy (`elem` characters)
noneOf characters = satisfy (`notElem` characters)

anyChar, letter, upper, lower, alphaNum :: Stream s m Char => ParsecT s u m Char
anyChar = satisfy (const True)
letter = satisfy isAlpha <?> "letter"
upper = satisfy isUpper <?> "uppercase letter"
lower = satisfy isLower <?> "lowercase letter"
alphaNum = satisfy isAlphaNum <?> "letter or digit"

digit, hexDigit, octDigit :: Stream s m Char => ParsecT s u m Char
digit = satisfy isDigit <?> "digit"
hexDigit = satisfy isHexDigit <?> "hexadecimal digit"
octDigit = satisfy isOctDigit <?> "octal digit"

space, tab, newline, crlf, endOfLine :: Stream s m Char => ParsecT s u m Char
space = satisfy isSpace <?> "space"
tab = char '\t' <?> "tab"
newline = char '\n' <?> "lf new-line"
crlf = char '\r' *> char '\n' <?> "crlf new-line"
endOfLine = newline <|> crlf <?> "new-line"

spaces :: Stream s m Char => ParsecT s u m ()
spaces = skipMany space <?> "white space"

-- | 'string' consumes what matched before a mismatch, and the primed one does not.
string, string' :: Stream s m Char => String -> ParsecT s u m String
string = tokens show updatePosString
string' = tokens' show updatePosString
