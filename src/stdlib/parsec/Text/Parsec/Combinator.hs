-- | Combinators for any kind of token.
module Text.Parsec.Combinator
  ( choice, count, between, option, optionMaybe, optional
  , skipMany1, many1, manyTill, sepBy, sepBy1, endBy, endBy1, sepEndBy, sepEndBy1
  , chainl, chainl1, chainr, chainr1
  , eof, notFollowedBy, lookAhead, anyToken, parserTrace, parserTraced
  ) where

import Control.Monad (replicateM, void)
import Debug.Trace (trace, traceM)
import Text.Parsec.Prim

choice :: Stream s m t => [ParsecT s u m a] -> ParsecT s u m a
choice = foldr (<|>) parserZero

count :: Stream s m t => Int -> ParsecT s u m a -> ParsecT s u m [a]
count = replicateM

between ::
  Stream s m t => ParsecT s u m open -> ParsecT s u m close -> ParsecT s u m a -> ParsecT s u m a
between open close inside = open *> inside <* close

option :: Stream s m t => a -> ParsecT s u m a -> ParsecT s u m a
option fallback parser = parser <|> pure fallback

optionMaybe :: Stream s m t => ParsecT s u m a -> ParsecT s u m (Maybe a)
optionMaybe = option Nothing . fmap Just

optional, skipMany1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m ()
optional = option () . void
skipMany1 parser = parser *> skipMany parser

many1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m [a]
many1 parser = liftA2 (:) parser (many parser)

manyTill :: Stream s m t => ParsecT s u m a -> ParsecT s u m end -> ParsecT s u m [a]
manyTill parser end = go []
  where
    go items = (reverse items <$ end) <|> (parser >>= go . (: items))

sepBy, sepBy1, endBy, endBy1, sepEndBy, sepEndBy1 ::
  Stream s m t => ParsecT s u m a -> ParsecT s u m sep -> ParsecT s u m [a]
sepBy parser = option [] . sepBy1 parser
sepBy1 parser separator = liftA2 (:) parser (many (separator *> parser))
endBy parser separator = many (parser <* separator)
endBy1 parser separator = many1 (parser <* separator)
sepEndBy parser = option [] . sepEndBy1 parser
sepEndBy1 parser separator = liftA2 (:) parser (option [] (separator *> sepEndBy parser separator))

chainl, chainr :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> a -> ParsecT s u m a
chainl operand operator fallback = option fallback (chainl1 operand operator)
chainr operand operator fallback = option fallback (chainr1 operand operator)

chainl1, chainr1 :: Stream s m t => ParsecT s u m a -> ParsecT s u m (a -> a -> a) -> ParsecT s u m a
chainl1 operand operator = operand >>= extend
  where
    extend left = option left (operator <*> pure left <*> operand >>= extend)
chainr1 operand operator = do
  left <- operand
  option left (operator <*> pure left <*> chainr1 operand operator)

-- | Leaves the position as it is, knowing nothing of the token's size.
anyToken :: (Stream s m t, Show t) => ParsecT s u m t
anyToken = tokenPrim show (\position _ _ -> position) Just

notFollowedBy :: (Stream s m t, Show a) => ParsecT s u m a -> ParsecT s u m ()
notFollowedBy parser = try (optionMaybe (try parser) >>= mapM_ (unexpected . show))

eof :: (Stream s m t, Show t) => ParsecT s u m ()
eof = notFollowedBy anyToken <?> "end of input"

-- | Traces the rest of the input, if there is any.
parserTrace :: (Show t, Stream s m t) => String -> ParsecT s u m ()
parserTrace name = do
  rest <- lookAhead (many anyToken)
  if null rest then pure () else traceM (name ++ ": " ++ show rest)

-- | As 'parserTrace', and also traces when the parser fails without consuming.
parserTraced :: (Stream s m t, Show t) => String -> ParsecT s u m b -> ParsecT s u m b
parserTraced name parser = parserTrace name *> (parser <|> trace (name ++ " backtracked") (fail name))
