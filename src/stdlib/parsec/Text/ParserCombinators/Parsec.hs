-- | The interface of Parsec 2, which older programs and tutorials import.
module Text.ParserCombinators.Parsec
  ( module Text.ParserCombinators.Parsec.Prim
  , module Text.ParserCombinators.Parsec.Char
  , module Text.ParserCombinators.Parsec.Combinator
  , module Text.Parsec.Error
  , module Text.Parsec.Pos
  ) where

import Text.Parsec.Error (ParseError, errorPos)
import Text.Parsec.Pos hiding (initialPos, newPos, updatePosChar, updatePosString)
import Text.ParserCombinators.Parsec.Char
import Text.ParserCombinators.Parsec.Combinator
import Text.ParserCombinators.Parsec.Prim
