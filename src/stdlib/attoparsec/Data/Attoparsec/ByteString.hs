-- | Parsers of bytes, which may be given a piece at a time.
module Data.Attoparsec.ByteString
  ( Parser, Result, IResult (..), parse, parseOnly, parseWith, parseTest
  , maybeResult, eitherResult, compareResults, match, module Data.Attoparsec.Combinator
  , satisfy, satisfyWith, skip, word8, notWord8, anyWord8, peekWord8, peekWord8', inClass, notInClass
  , string, take, takeWhile, takeWhile1, takeTill, skipWhile, scan, runScanner
  , takeByteString, takeLazyByteString
  ) where

import Control.Monad (void)
import Data.Attoparsec.Combinator hiding (lookAhead)
import Data.Attoparsec.Types (IResult (..))
import Data.Attoparsec.Types qualified as Types
import Data.ByteString (ByteString)
import Data.ByteString.Internal (c2w, w2c)
import Data.ByteString.Lazy qualified as Lazy
import Data.Word (Word8)
import Thunkbook.Attoparsec.Chunks (compareResults)
import Thunkbook.Attoparsec.Chunks qualified as Chunks
import Prelude hiding (take, takeWhile)

type Parser = Types.Parser ByteString

type Result = IResult ByteString

-- | May ask for more input: see 'feed'.
parse :: Parser a -> ByteString -> Result a
parse = Chunks.run False

-- | Takes the input to be complete. It need not all be read: for that, end with 'endOfInput'.
parseOnly :: Parser a -> ByteString -> Either String a
parseOnly = Chunks.parseOnly

parseWith :: Monad m => m ByteString -> Parser a -> ByteString -> m (Result a)
parseWith = Chunks.parseWith

parseTest :: Show a => Parser a -> ByteString -> IO ()
parseTest parser = print . parse parser

maybeResult :: Result r -> Maybe r
maybeResult = Chunks.maybeResult

eitherResult :: Result r -> Either String r
eitherResult = Chunks.eitherResult

match :: Parser a -> Parser (ByteString, a)
match = Chunks.match

string :: ByteString -> Parser ByteString
string = Chunks.string

take :: Int -> Parser ByteString
take = Chunks.take

satisfy :: (Word8 -> Bool) -> Parser Word8
satisfy test = c2w <$> Chunks.satisfying "satisfy" (test . c2w)

satisfyWith :: (Word8 -> a) -> (a -> Bool) -> Parser a
satisfyWith change test = change . c2w <$> Chunks.satisfying "satisfyWith" (test . change . c2w)

skip, skipWhile :: (Word8 -> Bool) -> Parser ()
skip test = void (Chunks.satisfying "skip" (test . c2w))
skipWhile test = Chunks.skipWhile (test . c2w)

word8, notWord8 :: Word8 -> Parser Word8
word8 wanted = satisfy (== wanted) <?> show wanted
notWord8 refused = satisfy (/= refused) <?> "not " ++ show refused

anyWord8, peekWord8' :: Parser Word8
anyWord8 = satisfy (const True)
peekWord8' = c2w <$> Chunks.peekOrFail

peekWord8 :: Parser (Maybe Word8)
peekWord8 = fmap c2w <$> Chunks.peek

inClass, notInClass :: String -> Word8 -> Bool
inClass members = Chunks.inClass members . w2c
notInClass members = not . inClass members

takeWhile, takeWhile1, takeTill :: (Word8 -> Bool) -> Parser ByteString
takeWhile test = Chunks.takeWhile (test . c2w)
takeWhile1 test = Chunks.takeWhile1 (test . c2w)
takeTill stop = takeWhile (not . stop)

scan :: s -> (s -> Word8 -> Maybe s) -> Parser ByteString
scan start step = fst <$> runScanner start step

runScanner :: s -> (s -> Word8 -> Maybe s) -> Parser (ByteString, s)
runScanner start step = Chunks.runScanner start (\state -> step state . c2w)

takeByteString :: Parser ByteString
takeByteString = Chunks.takeRest

takeLazyByteString :: Parser Lazy.ByteString
takeLazyByteString = Lazy.fromStrict <$> takeByteString
