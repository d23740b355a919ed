-- | Attoparsec parsers that take their input, chunk by chunk, from a producer.
module Pipes.Attoparsec
  ( parse, parsed, parseL, parsedL, isEndOfParserInput, ParserInput, ParsingError (..)
  ) where

import Control.Exception (Exception)
import Control.Monad.Trans.State.Strict (StateT (..))
import qualified Data.Attoparsec.ByteString as Bytes
import qualified Data.Attoparsec.Text as Characters
import Data.Attoparsec.Types (IResult (..))
import qualified Data.Attoparsec.Types as Attoparsec
import Data.ByteString (ByteString)
import qualified Data.ByteString as ByteString
import Data.Maybe (isNothing)
import Data.Text (Text)
import qualified Data.Text as Text
import Pipes
import Pipes.Parse (Parser, draw, unDraw)

class (Eq a, Monoid a) => ParserInput a where
  startParsing :: Attoparsec.Parser a b -> a -> IResult a b
  chunkLength :: a -> Int

instance ParserInput ByteString where
  startParsing = Bytes.parse
  chunkLength = ByteString.length

instance ParserInput Text where
  startParsing = Characters.parse
  chunkLength = Text.length

data ParsingError = ParsingError {peContexts :: [String], peMessage :: String}
  deriving (Show, Read, Eq)

instance Exception ParsingError

-- | Attoparsec takes an empty chunk for the end of the input, so those are skipped.
drawChunk :: (Monad m, ParserInput a) => Parser a m (Maybe a)
drawChunk = draw >>= \chunk -> if chunk == Just mempty then drawChunk else pure chunk

isEndOfParserInput :: (Monad m, ParserInput a) => Parser a m Bool
isEndOfParserInput = drawChunk >>= \chunk -> isNothing chunk <$ mapM_ (\found -> unDraw found) chunk

parse :: (Monad m, ParserInput a) => Attoparsec.Parser a b -> Parser a m (Maybe (Either ParsingError b))
parse parser = fmap (fmap snd) <$> parseL parser

-- | A failure puts back every chunk that was drawn.
parseL
  :: (Monad m, ParserInput a)
  => Attoparsec.Parser a b -> Parser a m (Maybe (Either ParsingError (Int, b)))
parseL parser = drawChunk >>= traverse (\first -> proceed [first] (startParsing parser first))
  where
    proceed drawn (Partial resume) = do
      chunk <- drawChunk
      proceed (maybe drawn (: drawn) chunk) (resume (maybe mempty id chunk))
    proceed drawn (Done unused value) =
      Right (sum (map chunkLength drawn) - chunkLength unused, value) <$ unDraw unused
    proceed drawn (Fail _ contexts message) =
      Left (ParsingError contexts message) <$ mapM_ (\chunk -> unDraw chunk) drawn

parsed
  :: (Monad m, ParserInput a)
  => Attoparsec.Parser a b -> Producer a m r -> Producer b m (Either (ParsingError, Producer a m r) r)
parsed parser input = for (parsedL parser input) (yield . snd)

parsedL
  :: (Monad m, ParserInput a)
  => Attoparsec.Parser a b -> Producer a m r
  -> Producer (Int, b) m (Either (ParsingError, Producer a m r) r)
parsedL parser input = do
  (outcome, rest) <- lift (runStateT (parseL parser) input)
  case outcome of
    Nothing -> Right <$> for rest discard
    Just (Left failure) -> pure (Left (failure, rest))
    Just (Right value) -> yield value >> parsedL parser rest
