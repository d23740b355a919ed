-- | Makes the lexical parsers of a language from a description of it. Each skips the white space
-- and comments that follow its token.
module Text.Parsec.Token
  ( GenLanguageDef (..), LanguageDef, GenTokenParser (..), TokenParser, makeTokenParser
  ) where

import Control.Monad (void, when)
import Data.Char (isSpace, toLower, toUpper)
import Data.Functor.Identity (Identity)
import Text.Parsec.Char
import Text.Parsec.Combinator
import Text.Parsec.Prim
import Thunkbook.Parsec.Literals qualified as Literals

type LanguageDef st = GenLanguageDef String st Identity

-- | An empty comment marker means that the language has no such comments.
data GenLanguageDef s u m = LanguageDef
  { commentStart :: String
  , commentEnd :: String
  , commentLine :: String
  , nestedComments :: Bool
  , identStart :: ParsecT s u m Char
  , identLetter :: ParsecT s u m Char
  , opStart :: ParsecT s u m Char
  , opLetter :: ParsecT s u m Char
  , reservedNames :: [String]
  , reservedOpNames :: [String]
  , caseSensitive :: Bool
  }

type TokenParser st = GenTokenParser String st Identity

data GenTokenParser s u m = TokenParser
  { identifier :: ParsecT s u m String
  , reserved :: String -> ParsecT s u m ()
  , operator :: ParsecT s u m String
  , reservedOp :: String -> ParsecT s u m ()
  , charLiteral :: ParsecT s u m Char
  , stringLiteral :: ParsecT s u m String
  , natural :: ParsecT s u m Integer
  , integer :: ParsecT s u m Integer
  , float :: ParsecT s u m Double
  , naturalOrFloat :: ParsecT s u m (Either Integer Double)
  , decimal :: ParsecT s u m Integer
  , hexadecimal :: ParsecT s u m Integer
  , octal :: ParsecT s u m Integer
  , symbol :: String -> ParsecT s u m String
  , lexeme :: forall a. ParsecT s u m a -> ParsecT s u m a
  , whiteSpace :: ParsecT s u m ()
  , parens :: forall a. ParsecT s u m a -> ParsecT s u m a
  , braces :: forall a. ParsecT s u m a -> ParsecT s u m a
  , angles :: forall a. ParsecT s u m a -> ParsecT s u m a
  , brackets :: forall a. ParsecT s u m a -> ParsecT s u m a
  , squares :: forall a. ParsecT s u m a -> ParsecT s u m a
  , semi :: ParsecT s u m String
  , comma :: ParsecT s u m String
  , colon :: ParsecT s u m String
  , dot :: ParsecT s u m String
  , semiSep :: forall a. ParsecT s u m a -> ParsecT s u m [a]
  , semiSep1 :: forall a. ParsecT s u m a -> ParsecT s u m [a]
  , commaSep :: forall a. ParsecT s u m a -> ParsecT s u m [a]
  , commaSep1 :: forall a. ParsecT s u m a -> ParsecT s u m [a]
  }

makeTokenParser :: forall s u m. Stream s m Char => GenLanguageDef s u m -> GenTokenParser s u m
makeTokenParser language =
  TokenParser
    { identifier = spaced (unreserved "reserved word " isReservedName (word <?> "identifier"))
    , reserved = \name -> spaced (exactly (keyword language name) (identLetter language) name)
    , operator = spaced (unreserved "reserved operator " isReservedOperator (signs <?> "operator"))
    , reservedOp = \name -> spaced (exactly (void (string name)) (opLetter language) name)
    , charLiteral = spaced Literals.character <?> "character"
    , stringLiteral = spaced (Literals.quotedString <?> "literal string")
    , natural = spaced Literals.natural <?> "natural"
    , integer = spaced (spaced Literals.sign <*> Literals.natural) <?> "integer"
    , float = spaced Literals.float <?> "float"
    , naturalOrFloat = spaced Literals.naturalOrFloat <?> "number"
    , decimal = Literals.decimal
    , hexadecimal = Literals.hexadecimal
    , octal = Literals.octal
    , symbol = mark
    , lexeme = spaced
    , whiteSpace = blank
    , parens = between (mark "(") (mark ")")
    , braces = between (mark "{") (mark "}")
    , angles = between (mark "<") (mark ">")
    , brackets = between (mark "[") (mark "]")
    , squares = between (mark "[") (mark "]")
    , semi = mark ";"
    , comma = mark ","
    , colon = mark ":"
    , dot = mark "."
    , semiSep = (`sepBy` mark ";")
    , semiSep1 = (`sepBy1` mark ";")
    , commaSep = (`sepBy` mark ",")
    , commaSep1 = (`sepBy1` mark ",")
    }
  where
    blank = blankIn language
    spaced :: ParsecT s u m a -> ParsecT s u m a
    spaced parser = parser <* blank
    mark = spaced . string
    word = liftA2 (:) (identStart language) (many (identLetter language))
    signs = liftA2 (:) (opStart language) (many (opLetter language))
    normalise = if caseSensitive language then id else map toLower
    isReservedName name = normalise name `elem` map normalise (reservedNames language)
    isReservedOperator name = name `elem` reservedOpNames language

unreserved :: Stream s m Char => String -> (String -> Bool) -> ParsecT s u m String -> ParsecT s u m String
unreserved description isReserved parser = try $ do
  name <- parser
  when (isReserved name) (unexpected (description ++ show name))
  pure name

-- | A reserved name, and not the start of a longer one.
exactly :: Stream s m Char => ParsecT s u m () -> ParsecT s u m Char -> String -> ParsecT s u m ()
exactly parser continuation name = try (parser *> (notFollowedBy continuation <?> "end of " ++ show name))

keyword :: Stream s m Char => GenLanguageDef s u m -> String -> ParsecT s u m ()
keyword language name
  | caseSensitive language = void (string name)
  | otherwise = mapM_ (\wanted -> oneOf [toLower wanted, toUpper wanted] <?> show name) name

-- | White space and comments.
blankIn :: Stream s m Char => GenLanguageDef s u m -> ParsecT s u m ()
blankIn language = skipMany (choice (skipMany1 (satisfy isSpace) : lineComment ++ blockComment) <?> "")
  where
    LanguageDef {commentLine = line, commentStart = open, commentEnd = close} = language
    lineComment = [try (string line) *> skipMany (noneOf "\n") | not (null line)]
    blockComment = [try (string open) *> restOfComment | not (null open)]
    nested = if nestedComments language then choice blockComment else parserZero
    plain = skipMany1 (noneOf (open ++ close)) <|> void anyChar
    restOfComment = void (try (string close)) <|> ((nested <|> plain) *> restOfComment) <?> "end of comment"
