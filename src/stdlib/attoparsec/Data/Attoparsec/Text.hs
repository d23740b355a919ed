-- | Parsers of strict text, which may be given a piece at a time.
module Data.Attoparsec.Text
  ( Parser, Result, IResult (..), parse, parseOnly, parseWith, parseTest
  , maybeResult, eitherResult, compareResults, match, module Data.Attoparsec.Combinator
  , satisfy, char, notChar, anyChar, peekChar, peekChar', digit, space, inClass, notInClass
  , string, stringCI, take, takeWhile, takeWhile1, takeTill, scan
  , skipWhile, skipSpace, endOfLine, isEndOfLine, isHorizontalSpace
  , decimal, hexadecimal, signed, rational, double
  , letter, skip, satisfyWith, asciiCI, runScanner, takeText, takeLazyText
  ) where

import Control.Applicative ((<|>))
import Control.Monad (void)
import Data.Attoparsec.Combinator hiding (lookAhead)
import Data.Attoparsec.Types (IResult (..))
import Data.Attoparsec.Types qualified as Types
import Data.Bits (Bits)
import Data.Char (isAlpha, isAsciiLower, isAsciiUpper, isDigit, isSpace, toLower, toUpper)
import Data.Text (Text, unpack)
import Data.Text.Lazy qualified as Lazy
import Thunkbook.Attoparsec.Chunks (compareResults, inClass)
import Thunkbook.Attoparsec.Chunks qualified as Chunks
import Thunkbook.Attoparsec.Numbers qualified as Numbers
import Prelude hiding (take, takeWhile)

type Parser = Types.Parser Text

type Result = IResult Text

-- | May ask for more input: see 'feed'.
parse :: Parser a -> Text -> Result a
parse = Chunks.run False

-- | Takes the input to be complete. It need not all be read: for that, end with 'endOfInput'.
parseOnly :: Parser a -> Text -> Either String a
parseOnly = Chunks.parseOnly

parseWith :: Monad m => m Text -> Parser a -> Text -> m (Result a)
parseWith = Chunks.parseWith

parseTest :: Show a => Parser a -> Text -> IO ()
parseTest parser = print . parse parser

maybeResult :: Result r -> Maybe r
maybeResult = Chunks.maybeResult

eitherResult :: Result r -> Either String r
eitherResult = Chunks.eitherResult

match :: Parser a -> Parser (Text, a)
match = Chunks.match

string :: Text -> Parser Text
string = Chunks.string

take :: Int -> Parser Text
take = Chunks.take

satisfy :: (Char -> Bool) -> Parser Char
satisfy = Chunks.satisfying "satisfy"

char, notChar :: Char -> Parser Char
char wanted = satisfy (== wanted) <?> show wanted
notChar refused = satisfy (/= refused) <?> "not " ++ show refused

peekChar :: Parser (Maybe Char)
peekChar = Chunks.peek

anyChar, peekChar', digit, space :: Parser Char
anyChar = satisfy (const True)
peekChar' = Chunks.peekOrFail
digit = satisfy isDigit <?> "digit"
space = satisfy isSpace <?> "space"

notInClass :: String -> Char -> Bool
notInClass members = not . inClass members

takeWhile, takeWhile1, takeTill :: (Char -> Bool) -> Parser Text
takeWhile = Chunks.takeWhile
takeWhile1 = Chunks.takeWhile1
takeTill stop = takeWhile (not . stop)

skipWhile :: (Char -> Bool) -> Parser ()
skipWhile = Chunks.skipWhile

skipSpace, endOfLine :: Parser ()
skipSpace = skipWhile isSpace
endOfLine = Chunks.endOfLine

scan :: s -> (s -> Char -> Maybe s) -> Parser Text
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

letter :: Parser Char
letter = satisfy isAlpha <?> "letter"

skip :: (Char -> Bool) -> Parser ()
skip = void . Chunks.satisfying "skip"

satisfyWith :: (Char -> a) -> (a -> Bool) -> Parser a
satisfyWith change test = change <$> Chunks.satisfying "satisfyWith" (test . change)

stringCI, asciiCI :: Text -> Parser Text
stringCI = Chunks.stringBy toLower
asciiCI = fmap fst . match . mapM_ eitherCase . unpack
  where
    eitherCase wanted
      | isAsciiUpper wanted = char wanted <|> char (toLower wanted)
      | isAsciiLower wanted = char wanted <|> char (toUpper wanted)
      | otherwise = char wanted

runScanner :: s -> (s -> Char -> Maybe s) -> Parser (Text, s)
runScanner = Chunks.runScanner

takeText :: Parser Text
takeText = Chunks.takeRest

takeLazyText :: Parser Lazy.Text
takeLazyText = Lazy.fromStrict <$> takeText

isEndOfLine, isHorizontalSpace :: Char -> Bool
isEndOfLine = (`elem` "\n\r")
isHorizontalSpace = (`elem` " \t")
