{-# LANGUAGE NoImplicitPrelude #-}

-- | Parsers that try all alternatives side by side, a character at a time, and so never backtrack.
-- The method is from Claessen's paper "Parallel Parsing Processes".
module Text.ParserCombinators.ReadP
  ( ReadP, get, look, (+++), (<++), gather, pfail, eof, satisfy, char, string, munch, munch1, skipSpaces
  , choice, count, between, option, optional, many, many1, skipMany, skipMany1, sepBy, sepBy1
  , endBy, endBy1, chainr, chainl, chainl1, chainr1, manyTill, ReadS, readP_to_S, readS_to_P
  ) where

import Control.Monad.Fail
import GHC.Base hiding (many)
import GHC.List
import GHC.Num
import GHC.Unicode

infixr 5 +++, <++

type ReadS a = String -> [(a, String)]

-- | A parser that is under way.
data Process a
  = Await (Char -> Process a)
  | -- | Passes over a positive number of characters, which are known to be there.
    Skip !Int (Process a)
  | Peek (String -> Process a)
  | Yield a (Process a)
  | -- | All its remaining results, each with the input that it leaves. There is at least one.
    Finished [(a, String)]
  | Stuck

finished :: [(a, String)] -> Process a
finished [] = Stuck
finished results = Finished results

skip :: Int -> Process a -> Process a
skip size process = if size == 0 then process else Skip size process

-- | The first step of a skip, for a process that must keep pace with another.
skipOne :: Int -> Process a -> Process a
skipOne size process = Await (\_ -> skip (size - 1) process)

run :: Process a -> ReadS a
run (Await next) (c : input) = run (next c) input
run (Skip size rest) input = run rest $! drop size input
run (Peek next) input = run (next input) input
run (Yield x rest) input = (x, input) : run rest input
run (Finished results) _ = results
run _ _ = []

sideBySide :: Process a -> Process a -> Process a
sideBySide (Yield x left) right = Yield x (sideBySide left right)
sideBySide left (Yield x right) = Yield x (sideBySide left right)
sideBySide Stuck right = right
sideBySide left Stuck = left
sideBySide (Await left) (Await right) = Await (\c -> sideBySide (left c) (right c))
sideBySide left@(Finished _) right = inTurn left right
sideBySide left right@(Finished _) = inTurn left right
sideBySide (Peek left) (Peek right) = Peek (\input -> sideBySide (left input) (right input))
sideBySide (Peek left) right = Peek (\input -> sideBySide (left input) right)
sideBySide left (Peek right) = Peek (\input -> sideBySide left (right input))
sideBySide (Skip size left) right = sideBySide (skipOne size left) right
sideBySide left (Skip size right) = sideBySide left (skipOne size right)

inTurn :: Process a -> Process a -> Process a
inTurn left right = Peek (\input -> finished (run left input ++ run right input))

andThen :: Process a -> (a -> Process b) -> Process b
andThen process continue = case process of
  Await next -> Await (\c -> next c `andThen` continue)
  Skip size rest -> Skip size (rest `andThen` continue)
  Peek next -> Peek (\input -> next input `andThen` continue)
  Yield x rest -> sideBySide (continue x) (rest `andThen` continue)
  Finished results -> finished [result | (x, input) <- results, result <- run (continue x) input]
  Stuck -> Stuck

newtype ReadP a = R (forall b. (a -> Process b) -> Process b)

before :: ReadP a -> (a -> Process b) -> Process b
before (R parser) continue = parser continue

start :: ReadP a -> Process a
start parser = parser `before` \x -> Yield x Stuck

instance Functor ReadP where
  fmap f parser = R (\continue -> parser `before` (continue . f))

instance Applicative ReadP where
  pure x = R (\continue -> continue x)
  (<*>) = ap
  (*>) = (>>)

instance Monad ReadP where
  parser >>= next = R (\continue -> parser `before` \x -> next x `before` continue)

instance MonadFail ReadP where
  fail _ = pfail

instance Alternative ReadP where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadP

readP_to_S :: ReadP a -> ReadS a
readP_to_S parser = run (start parser)

readS_to_P :: ReadS a -> ReadP a
readS_to_P reader = R (\continue -> Peek (\input -> finished (reader input) `andThen` continue))

-- Primitive parsers

get :: ReadP Char
get = R Await

look :: ReadP String
look = R Peek

pfail :: ReadP a
pfail = R (\_ -> Stuck)

(+++) :: ReadP a -> ReadP a -> ReadP a
left +++ right = R (\continue -> sideBySide (left `before` continue) (right `before` continue))

-- | Uses the right parser only if the left one has no result at all.
(<++) :: ReadP a -> ReadP a -> ReadP a
left <++ right = look >>= try 0 (start left)
  where
    try !used process input = case process of
      Await next | c : rest <- input -> try (used + 1) (next c) rest
      Await _ -> right
      Skip size rest -> try (used + size) rest (drop size input)
      Stuck -> right
      Peek next -> try used (next input) input
      _ -> R (\continue -> skip used (process `andThen` continue))

-- | Also gives the characters that were read.
gather :: ReadP a -> ReadP (String, a)
gather parser = R (\continue -> record [] (start parser) `andThen` continue)
  where
    record seen process = case process of
      Await next -> Await (\c -> record (c : seen) (next c))
      Skip size rest -> record seen (skipOne size rest)
      Peek next -> Peek (record seen . next)
      Yield x rest -> Yield (reverse seen, x) (record seen rest)
      Finished _ -> errorWithoutStackTrace "do not use readS_to_P in gather!"
      Stuck -> Stuck

-- Characters

eof :: ReadP ()
eof = look >>= \input -> if null input then return () else pfail

satisfy :: (Char -> Bool) -> ReadP Char
satisfy test = R (\continue -> Await (\c -> if test c then continue c else Stuck))

char :: Char -> ReadP Char
char wanted = satisfy (== wanted)

string :: String -> ReadP String
string wanted = foldr (\c rest -> char c >> rest) (return wanted) wanted

munch, munch1 :: (Char -> Bool) -> ReadP String
munch test = R (\continue -> Peek (\input -> measure continue input 0 input))
  where
    measure continue input !size (c : rest) | test c = measure continue input (size + 1) rest
    measure continue input size _ = skip size (continue (take size input))
munch1 test = liftM2 (:) (satisfy test) (munch test)

skipSpaces :: ReadP ()
skipSpaces = () <$ munch isSpace

-- Combinators

choice :: [ReadP a] -> ReadP a
choice = foldr (+++) pfail

count :: Int -> ReadP a -> ReadP [a]
count times parser = sequence (replicate times parser)

between :: ReadP open -> ReadP close -> ReadP a -> ReadP a
between open close parser = open *> parser <* close

option :: a -> ReadP a -> ReadP a
option fallback parser = parser +++ return fallback

optional :: ReadP a -> ReadP ()
optional parser = option () (() <$ parser)

many, many1 :: ReadP a -> ReadP [a]
many parser = repeatAfter [] parser
many1 parser = parser >>= \first -> repeatAfter [first] parser

-- | Keeps the results so far in reverse, so that each further one costs the same.
repeatAfter :: [a] -> ReadP a -> ReadP [a]
repeatAfter found parser = return (reverse found) +++ (parser >>= \x -> repeatAfter (x : found) parser)

skipMany, skipMany1 :: ReadP a -> ReadP ()
skipMany parser = () <$ many parser
skipMany1 parser = () <$ many1 parser

sepBy, sepBy1, endBy, endBy1 :: ReadP a -> ReadP sep -> ReadP [a]
sepBy parser separator = option [] (sepBy1 parser separator)
sepBy1 parser separator = parser >>= \first -> repeatAfter [first] (separator >> parser)
endBy parser separator = many (parser <* separator)
endBy1 parser separator = many1 (parser <* separator)

chainl, chainr :: ReadP a -> ReadP (a -> a -> a) -> a -> ReadP a
chainl operand operator fallback = option fallback (chainl1 operand operator)
chainr operand operator fallback = option fallback (chainr1 operand operator)

chainl1, chainr1 :: ReadP a -> ReadP (a -> a -> a) -> ReadP a
chainl1 operand operator = operand >>= extend
  where
    extend left = option left (liftM2 ($ left) operator operand >>= extend)
chainr1 operand operator = do
  left <- operand
  option left (liftM2 ($ left) operator (chainr1 operand operator))

manyTill :: ReadP a -> ReadP end -> ReadP [a]
manyTill parser end = go []
  where
    go found = (reverse found <$ end) <++ (parser >>= \x -> go (x : found))
