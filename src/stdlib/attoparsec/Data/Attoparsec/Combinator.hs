-- | Combinators for parsers of text and of bytes. One with a prime evaluates each result.
module Data.Attoparsec.Combinator
  ( try, (<?>), choice, count, option, eitherP, lookAhead, feed, atEnd, endOfInput
  , many', many1, many1', manyTill, manyTill', sepBy, sepBy', sepBy1, sepBy1', skipMany, skipMany1
  ) where

import Control.Applicative (Alternative (..), asum)
import Control.Monad (MonadPlus, replicateM, void)
import Data.Attoparsec.Internal.Types
import Thunkbook.Attoparsec.Chunks (atEnd, endOfInput)

infix 0 <?>

-- | Does nothing, since every failure backtracks.
try :: Parser i a -> Parser i a
try = id

-- | Names a parser in the messages of its failures.
(<?>) :: Parser i a -> String -> Parser i a
parser <?> name = Parser $ \input failed succeed ->
  runParser parser input (\now labels -> failed now (name : labels)) succeed

lookAhead :: Parser i a -> Parser i a
lookAhead parser = Parser $ \input failed succeed -> runParser parser input failed (succeed . rewind input)

-- | Gives a parser more input. One that has ended adds it to what it left.
feed :: Monoid i => IResult i r -> i -> IResult i r
feed (Partial resume) more = resume more
feed (Done rest value) more = Done (rest <> more) value
feed (Fail rest labels message) more = Fail (rest <> more) labels message

choice :: Alternative f => [f a] -> f a
choice = asum

count :: Monad m => Int -> m a -> m [a]
count = replicateM

option :: Alternative f => a -> f a -> f a
option fallback parser = parser <|> pure fallback

eitherP :: Alternative f => f a -> f b -> f (Either a b)
eitherP left right = Left <$> left <|> Right <$> right

many1 :: Alternative f => f a -> f [a]
many1 parser = liftA2 (:) parser (many parser)

manyTill :: Alternative f => f a -> f b -> f [a]
manyTill parser end = items
  where
    items = [] <$ end <|> liftA2 (:) parser items

sepBy, sepBy1 :: Alternative f => f a -> f s -> f [a]
sepBy parser = option [] . sepBy1 parser
sepBy1 parser separator = liftA2 (:) parser (many (separator *> parser))

skipMany, skipMany1 :: Alternative f => f a -> f ()
skipMany = void . many
skipMany1 parser = parser *> skipMany parser

evaluated :: Monad m => m a -> m a
evaluated parser = parser >>= (return $!)

many', many1' :: MonadPlus m => m a -> m [a]
many' = many . evaluated
many1' = many1 . evaluated

manyTill' :: MonadPlus m => m a -> m b -> m [a]
manyTill' = manyTill . evaluated

sepBy', sepBy1' :: MonadPlus m => m a -> m s -> m [a]
sepBy' = sepBy . evaluated
sepBy1' = sepBy1 . evaluated
