-- | Parsec 2's primitives, in which the input is always a list.
module Text.ParserCombinators.Parsec.Prim
  ( Parser, GenParser, State (..), runParser, parse, parseFromFile, parseTest
  , (<|>), (<?>), label, labels, try, unexpected, pzero, many, skipMany
  , token, tokens, tokenPrim, tokenPrimEx
  , getState, setState, updateState, getPosition, setPosition, getInput, setInput
  , getParserState, setParserState
  ) where

import Text.Parsec.Error (ParseError)
import Text.Parsec.Pos (SourceName)
import Text.Parsec.Prim hiding (runParser, try)
import Text.Parsec.Prim qualified as General
import Text.Parsec.String

pzero :: GenParser tok st a
pzero = parserZero

runParser :: GenParser tok st a -> st -> SourceName -> [tok] -> Either ParseError a
runParser = runP

try :: GenParser tok st a -> GenParser tok st a
try = General.try
