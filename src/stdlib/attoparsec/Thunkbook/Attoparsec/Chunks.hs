{-# LANGUAGE TypeFamilies #-}

-- | The primitives, written once for text and bytes. The public modules give them their types.
module Thunkbook.Attoparsec.Chunks where

import Control.Applicative ((<|>))
import Control.Monad (unless, void)
import Data.Attoparsec.Internal.Types
import Data.ByteString (ByteString)
import Data.List (intercalate)
import Data.String (IsString (..))
import Data.Text (Text)
import Prelude hiding (take, takeWhile)

instance a ~ Text => IsString (Parser Text a) where
  fromString = string . fromString

instance a ~ ByteString => IsString (Parser ByteString a) where
  fromString = string . fromString

-- Running

run :: Bool -> Parser i a -> i -> IResult i a
run isAll parser input = runParser parser (Input input 0 [] 0 isAll) (Fail . unread) (Done . unread)

parseOnly :: Parser i a -> i -> Either String a
parseOnly parser = eitherResult . run True parser

parseWith :: Monad m => m i -> Parser i a -> i -> m (IResult i a)
parseWith refill parser = go . run False parser
  where
    go (Partial resume) = refill >>= go . resume
    go result = return result

eitherResult :: IResult i r -> Either String r
eitherResult (Done _ value) = Right value
eitherResult (Fail _ [] message) = Left message
eitherResult (Fail _ labels message) = Left (intercalate " > " labels ++ ": " ++ message)
eitherResult (Partial _) = Left "Result: incomplete input"

maybeResult :: IResult i r -> Maybe r
maybeResult = either (const Nothing) Just . eitherResult

-- | 'Nothing' if both want more input.
compareResults :: (Eq i, Eq r) => IResult i r -> IResult i r -> Maybe Bool
compareResults (Partial _) (Partial _) = Nothing
compareResults (Done rest value) (Done rest' value') = Just ((rest, value) == (rest', value'))
compareResults (Fail rest labels message) (Fail rest' labels' message') =
  Just ((rest, labels, message) == (rest', labels', message'))
compareResults _ _ = Just False

-- The input

-- | What has arrived and is not yet read.
available :: Parser i i
available = Parser $ \input _ succeed -> succeed input (unread input)

-- | Takes the first part of a split of the available input.
consume :: Chunk i => (i, i) -> Parser i i
consume (taken, rest) = Parser $ \input _ succeed ->
  let !next = input {unread = rest, offset = offset input + size taken} in succeed next taken

-- | Asks for another chunk, and says whether one came.
receive :: Chunk i => Parser i Bool
receive = Parser $ \input _ succeed ->
  let resume chunk
        | isEmpty chunk = succeed input {finished = True} False
        | otherwise = succeed (arrive (<> chunk) input) True
   in if finished input then succeed input False else Partial resume
  where
    arrive append input =
      input
        { unread = append (unread input)
        , arrivals = append : arrivals input
        , arrivalCount = arrivalCount input + 1
        }

demand :: Chunk i => Parser i ()
demand = receive >>= (`unless` failWith "not enough input")

atEnd :: Chunk t => Parser t Bool
atEnd = available >>= \rest -> if isEmpty rest then not <$> receive else pure False

endOfInput :: Chunk t => Parser t ()
endOfInput = atEnd >>= (`unless` failWith "endOfInput")

-- One character

-- | The name is that of the function to blame for a character that is refused.
satisfying :: Chunk i => String -> (Char -> Bool) -> Parser i Char
satisfying name test = Parser $ \input failed succeed -> case firstOf (unread input) of
  Nothing -> runParser (demand *> satisfying name test) input failed succeed
  Just (next, rest)
    | test next -> let !after = input {unread = rest, offset = offset input + 1} in succeed after next
    | otherwise -> runParser (fail name) input failed succeed

peek :: Chunk i => Parser i (Maybe Char)
peek = atEnd *> (fmap fst . firstOf <$> available)

peekOrFail :: Chunk i => Parser i Char
peekOrFail = peek >>= maybe (failWith "not enough input") pure

-- | A set such as @"a-zA-Z_"@. A hyphen at either end stands for itself.
inClass :: String -> Char -> Bool
inClass (low : '-' : high : rest) wanted = (low <= wanted && wanted <= high) || inClass rest wanted
inClass (single : rest) wanted = single == wanted || inClass rest wanted
inClass [] _ = False

-- Runs of characters

take :: Chunk i => Int -> Parser i i
take count = do
  parts@(taken, _) <- splitOf count <$> available
  if size taken >= count then consume parts else demand *> take count

string :: Chunk i => i -> Parser i i
string = stringBy id

-- | Compares after a change to each character. It waits for more only while a match is possible.
stringBy :: Chunk i => (Char -> Char) -> i -> Parser i i
stringBy normalise wanted = attempt
  where
    expected = map normalise (characters wanted)
    attempt = available >>= settle . splitOf (size wanted)
    settle parts@(taken, _)
      | or (zipWith ((/=) . normalise) (characters taken) expected) = failWith "string"
      | size taken < size wanted = demand *> attempt
      | otherwise = consume parts

-- | Consumes what a splitter takes of each chunk in turn, until it leaves something.
takeChunks :: Chunk i => (s -> i -> (s, (i, i))) -> s -> Parser i (i, s)
takeChunks split = go []
  where
    go pieces state = do
      (next, parts) <- split state <$> available
      piece <- consume parts
      more <- if isEmpty (snd parts) then receive else pure False
      if more then go (piece : pieces) next else pure (joined (piece : pieces), next)
    joined [only] = only
    joined pieces = mconcat (reverse pieces)

takeWhile, takeWhile1 :: Chunk i => (Char -> Bool) -> Parser i i
takeWhile test = fst <$> takeChunks (\() chunk -> ((), spanOf test chunk)) ()
takeWhile1 test = peekOrFail >>= \next -> if test next then takeWhile test else fail "takeWhile1"

skipWhile :: Chunk i => (Char -> Bool) -> Parser i ()
skipWhile = void . takeWhile

takeRest :: Chunk i => Parser i i
takeRest = fst <$> takeChunks (\() chunk -> ((), (chunk, mempty))) ()

runScanner :: Chunk i => s -> (s -> Char -> Maybe s) -> Parser i (i, s)
runScanner start step = takeChunks (\state chunk -> (`splitOf` chunk) <$> scanned state 0 (characters chunk)) start
  where
    scanned state !count (next : rest) | Just changed <- step state next = scanned changed (count + 1) rest
    scanned state count _ = (state, count)

-- | A parser's result, with the input that it read.
match :: Chunk i => Parser i a -> Parser i (i, a)
match parser = Parser $ \start failed succeed -> runParser parser start failed $ \end value ->
  succeed end (fst (splitOf (offset end - offset start) (unread (rewind start end))), value)

endOfLine :: (Chunk i, IsString i) => Parser i ()
endOfLine = void (satisfying "satisfy" (== '\n')) <|> void (string (fromString "\r\n"))
