{-# LANGUAGE NoImplicitPrelude #-}

-- | The 'Read' class, its basic instances, and the parsers that derived instances use.
module GHC.Read
  ( Read (..), ReadS, readListDefault, readListPrecDefault, readParen
  , lex, lexLitChar, readLitChar, lexDigits
  , lexP, expectP, paren, parens, list, choose, readNumber, readField, readSymField
  ) where

import Data.Maybe
import Data.Tuple
import GHC.Base
import GHC.Float
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Unicode
import Text.ParserCombinators.ReadP (ReadS, readP_to_S)
import Text.ParserCombinators.ReadP qualified as ReadP
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))
import Text.Read.Lex qualified as Lex

class Read a where
  readsPrec :: Int -> ReadS a
  readList :: ReadS [a]
  readPrec :: ReadPrec a
  readListPrec :: ReadPrec [a]

  readsPrec precedence = readPrec_to_S readPrec precedence
  readList = readPrec_to_S (list readPrec) minPrec
  readPrec = readS_to_Prec readsPrec
  readListPrec = readS_to_Prec (const readList)
  {-# MINIMAL readsPrec | readPrec #-}

readListDefault :: Read a => ReadS [a]
readListDefault = readPrec_to_S readListPrec minPrec

readListPrecDefault :: Read a => ReadPrec [a]
readListPrecDefault = list readPrec

-- Readers of the Report

readParen :: Bool -> ReadS a -> ReadS a
readParen required reader input = (if required then [] else reader input) ++ parenthesised
  where
    parenthesised =
      [ (x, rest)
      | ("(", inside) <- lex input
      , (x, after) <- readParen False reader inside
      , (")", rest) <- lex after
      ]

lex, lexLitChar, lexDigits :: ReadS String
lex = readP_to_S Lex.hsLex
lexLitChar = readP_to_S (fmap (withoutEmptyEscapes . fst) (ReadP.gather Lex.lexChar))
  where
    withoutEmptyEscapes ('\\' : '&' : _) = []
    withoutEmptyEscapes ('\\' : c : rest) = '\\' : c : withoutEmptyEscapes rest
    withoutEmptyEscapes (c : rest) = c : withoutEmptyEscapes rest
    withoutEmptyEscapes [] = []
lexDigits = readP_to_S (ReadP.munch1 isDigit)

readLitChar :: ReadS Char
readLitChar = readP_to_S Lex.lexChar

-- Parsers

lexP :: ReadPrec Lexeme
lexP = lift Lex.lex

expectP :: Lexeme -> ReadPrec ()
expectP = lift . Lex.expect

-- | A bracket or a comma, which is always a lexeme of its own.
punctuation :: Char -> ReadPrec Char
punctuation mark = lift (ReadP.skipSpaces >> ReadP.char mark)

paren :: ReadPrec a -> ReadPrec a
paren parser = punctuation '(' *> reset parser <* punctuation ')'

-- | Allows any number of parentheses.
parens :: ReadPrec a -> ReadPrec a
parens parser = do
  input <- lift (ReadP.skipSpaces >> ReadP.look)
  case input of
    '(' : _ -> parser +++ paren (parens parser)
    _ -> parser

list :: ReadPrec a -> ReadPrec [a]
list item = parens (punctuation '[' >> (close [] +++ itemsAfter []))
  where
    close found = reverse found <$ punctuation ']'
    itemsAfter found = do
      x <- reset item
      close (x : found) +++ (punctuation ',' >> itemsAfter (x : found))

-- | Reads a name, and then with the parser that goes with it.
choose :: [(String, ReadPrec a)] -> ReadPrec a
choose alternatives = lexP >>= after
  where
    after (Ident name) = named name
    after (Symbol name) = named name
    after _ = pfail
    named name = choice [parser | (key, parser) <- alternatives, key == name]

readField, readSymField :: String -> ReadPrec a -> ReadPrec a
readField name value = expectP (Ident name) >> expectP (Punc "=") >> value
readSymField name value = paren (expectP (Symbol name)) >> expectP (Punc "=") >> value

-- Numbers

readNumber :: Num a => (Lexeme -> ReadPrec a) -> ReadPrec a
readNumber convert = parens (lexP >>= signed)
  where
    signed (Symbol "-") = fmap negate (lexP >>= convert)
    signed lexeme = convert lexeme

readWhole :: Num a => ReadPrec a
readWhole = look >>= \input -> if isPlain input then lift plain else readNumber convert
  where
    -- Nearly all numbers are bare digits, which need no lexer.
    isPlain (c : rest) = isDigit c && endsPlainly rest
    isPlain [] = False
    endsPlainly (c : rest) = if isDigit c then endsPlainly rest else c /= '.' && c < 'A'
    endsPlainly [] = True
    plain = fmap (fromInteger . foldl' push 0) (ReadP.munch isDigit)
    push total c = 10 * total + toInteger (ord c - ord '0')
    convert (Number number) | Just value <- Lex.numberToInteger number = return (fromInteger value)
    convert _ = pfail

readFloating :: forall a. RealFloat a => ReadPrec a
readFloating = readNumber convert
  where
    convert (Ident "NaN") = return (0 / 0)
    convert (Ident "Infinity") = return (1 / 0)
    convert (Number number) =
      return (maybe (1 / 0) fromRational (Lex.numberToRangedRational (floatRange (0 :: a)) number))
    convert _ = pfail

instance Read Int where
  readPrec = readWhole

instance Read Word where
  readPrec = readWhole

instance Read Integer where
  readPrec = readWhole

instance Read Natural where
  readPrec = readWhole >>= \value -> if value < 0 then pfail else return (fromInteger value)

instance Read Double where
  readPrec = readFloating

instance Read Float where
  readPrec = readFloating

instance (Integral a, Read a) => Read (Ratio a) where
  readPrec = parens (prec 7 (liftM2 (%) (step readPrec) (expectP (Symbol "%") >> step readPrec)))

-- Data types

instance Read Char where
  readPrec = parens $ do
    Char c <- lexP
    return c
  readListPrec = parens (literal +++ readListPrecDefault)
    where
      literal = do
        String text <- lexP
        return text
  readList = readListDefault

instance Read a => Read [a] where
  readPrec = readListPrec

instance Read Void where
  readPrec = pfail

deriving instance Read Bool
deriving instance Read Ordering
deriving instance Read a => Read (Maybe a)
deriving instance Read a => Read (NonEmpty a)
deriving instance Read a => Read (Solo a)

instance Read Lexeme where
  readPrec = lexP

tuple :: ReadPrec a -> ReadPrec a
tuple = parens . paren

-- | A component other than the first.
next :: Read a => ReadPrec a
next = punctuation ',' >> readPrec

instance Read () where
  readPrec = tuple (return ())

instance (Read a, Read b) => Read (a, b) where
  readPrec = tuple (fmap (,) readPrec <*> next)

instance (Read a, Read b, Read c) => Read (a, b, c) where
  readPrec = tuple (fmap (,,) readPrec <*> next <*> next)

instance (Read a, Read b, Read c, Read d) => Read (a, b, c, d) where
  readPrec = tuple (fmap (,,,) readPrec <*> next <*> next <*> next)

instance (Read a, Read b, Read c, Read d, Read e) => Read (a, b, c, d, e) where
  readPrec = tuple (fmap (,,,,) readPrec <*> next <*> next <*> next <*> next)

instance (Read a, Read b, Read c, Read d, Read e, Read f) => Read (a, b, c, d, e, f) where
  readPrec = tuple (fmap (,,,,,) readPrec <*> next <*> next <*> next <*> next <*> next)

instance (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => Read (a, b, c, d, e, f, g) where
  readPrec = tuple (firstSeven (,,,,,,))

firstSeven ::
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g) => (a -> b -> c -> d -> e -> f -> g -> r) -> ReadPrec r
firstSeven construct = fmap construct readPrec <*> next <*> next <*> next <*> next <*> next <*> next

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h) =>
  Read (a, b, c, d, e, f, g, h)
  where
  readPrec = tuple (firstSeven (,,,,,,,) <*> next)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h,
   Read i) =>
  Read (a, b, c, d, e, f, g, h, i)
  where
  readPrec = tuple (firstSeven (,,,,,,,,) <*> next <*> next)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h,
   Read i, Read j) =>
  Read (a, b, c, d, e, f, g, h, i, j)
  where
  readPrec = tuple (firstSeven (,,,,,,,,,) <*> next <*> next <*> next)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h,
   Read i, Read j, Read k) =>
  Read (a, b, c, d, e, f, g, h, i, j, k)
  where
  readPrec = tuple (firstSeven (,,,,,,,,,,) <*> next <*> next <*> next <*> next)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h,
   Read i, Read j, Read k, Read l) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l)
  where
  readPrec = tuple (firstSeven (,,,,,,,,,,,) <*> next <*> next <*> next <*> next <*> next)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h,
   Read i, Read j, Read k, Read l, Read m) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m)
  where
  readPrec = tuple (firstSeven (,,,,,,,,,,,,) <*> next <*> next <*> next <*> next <*> next <*> next)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h,
   Read i, Read j, Read k, Read l, Read m, Read n) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  where
  readPrec = tuple (firstSeven (,,,,,,,,,,,,,) <*> next <*> next <*> next <*> next <*> next <*> next <*> next)

instance
  (Read a, Read b, Read c, Read d, Read e, Read f, Read g, Read h,
   Read i, Read j, Read k, Read l, Read m, Read n, Read o) =>
  Read (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  where
  readPrec = tuple (firstSeven (,,,,,,,,,,,,,,) <*> next <*> next <*> next <*> next <*> next <*> next <*> next <*> next)
