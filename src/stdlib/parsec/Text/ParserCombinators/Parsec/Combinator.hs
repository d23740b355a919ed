-- | Parsec 2's name for the general combinators.
module Text.ParserCombinators.Parsec.Combinator (module Text.Parsec.Combinator) where

import Text.Parsec.Combinator hiding (parserTrace, parserTraced)
