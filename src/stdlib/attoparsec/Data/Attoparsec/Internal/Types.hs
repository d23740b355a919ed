-- | Parsers that always backtrack, and that can wait for more input.
module Data.Attoparsec.Internal.Types
  ( Parser (..), IResult (..), Input (..), Failure, Chunk (..), rewind, failWith
  ) where

import Control.Applicative (Alternative (..))
import Control.Monad (MonadPlus (..), ap)
import Data.ByteString.Char8 qualified as Bytes
import Data.Text qualified as Text

-- | 'Fail' has the unread input, the labels round the fault, and a message. 'Partial' wants more
-- input, and takes an empty chunk to mean that there is none.
data IResult i r = Fail i [String] String | Partial (i -> IResult i r) | Done i r
  deriving (Functor)

instance (Show i, Show r) => Show (IResult i r) where
  showsPrec precedence result = showParen (precedence > 10) $ case result of
    Fail rest labels message -> showString "Fail" . field rest . field labels . field message
    Partial _ -> showString "Partial _"
    Done rest value -> showString "Done" . field rest . field value
    where
      field :: Show a => a -> ShowS
      field value = showChar ' ' . showsPrec 11 value

-- | Strict text or bytes. A byte is seen as the character with its code.
class Monoid c => Chunk c where
  isEmpty :: c -> Bool
  size :: c -> Int
  firstOf :: c -> Maybe (Char, c)
  spanOf :: (Char -> Bool) -> c -> (c, c)
  splitOf :: Int -> c -> (c, c)
  characters :: c -> String

instance Chunk Text.Text where
  isEmpty = Text.null
  size = Text.length
  firstOf = Text.uncons
  spanOf = Text.span
  splitOf = Text.splitAt
  characters = Text.unpack

instance Chunk Bytes.ByteString where
  isEmpty = Bytes.null
  size = Bytes.length
  firstOf = Bytes.uncons
  spanOf = Bytes.span
  splitOf = Bytes.splitAt
  characters = Bytes.unpack

data Input i = Input
  { unread :: !i
  , -- | How many characters have been read.
    offset :: !Int
  , -- | Puts each chunk that came after the first behind some input, newest first.
    arrivals :: [i -> i]
  , arrivalCount :: !Int
  , finished :: !Bool
  }

-- | Goes back to an earlier place, and keeps what has arrived since.
rewind :: Input i -> Input i -> Input i
rewind earlier now = now {unread = foldr ($) (unread earlier) since, offset = offset earlier}
  where
    since = take (arrivalCount now - arrivalCount earlier) (arrivals now)

type Failure i r = Input i -> [String] -> String -> IResult i r

newtype Parser i a = Parser
  {runParser :: forall r. Input i -> Failure i r -> (Input i -> a -> IResult i r) -> IResult i r}

-- | Fails with exactly this message.
failWith :: String -> Parser i a
failWith message = Parser $ \input failed _ -> failed input [] message

instance Functor (Parser i) where
  fmap change parser = Parser $ \input failed succeed ->
    runParser parser input failed (\rest value -> succeed rest (change value))

instance Applicative (Parser i) where
  pure value = Parser $ \input _ succeed -> succeed input value
  (<*>) = ap
  first *> second = first >>= const second

instance Monad (Parser i) where
  parser >>= next = Parser $ \input failed succeed ->
    runParser parser input failed (\rest value -> runParser (next value) rest failed succeed)

instance MonadFail (Parser i) where
  fail = failWith . ("Failed reading: " ++)

instance Alternative (Parser i) where
  empty = fail "empty"
  first <|> second = Parser $ \input failed succeed ->
    runParser first input (\now _ _ -> runParser second (rewind input now) failed succeed) succeed
  some parser = liftA2 (:) parser (many parser)
  many parser = go []
    where
      go items = (Just <$> parser <|> pure Nothing) >>= maybe (pure (reverse items)) (go . (: items))

instance MonadPlus (Parser i) where
  mzero = fail "mzero"

instance Semigroup (Parser i a) where
  (<>) = (<|>)

instance Monoid (Parser i a) where
  mempty = fail "mempty"
