-- | Showing and reading a newtype as if it had no field name.
module Thunkbook.Wrapper (showsWrapped, readWrapped) where

import GHC.Read
import GHC.Show
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex

showsWrapped :: Show a => String -> Int -> a -> ShowS
showsWrapped name precedence x =
  showParen (precedence > appPrec) (showString name . showSpace . showsPrec appPrec1 x)

readWrapped :: Read a => String -> (a -> b) -> ReadPrec b
readWrapped name wrap = parens (prec appPrec (expectP (Ident name) >> fmap wrap (step readPrec)))
