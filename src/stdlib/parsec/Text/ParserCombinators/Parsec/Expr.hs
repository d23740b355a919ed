-- | Parsec 2's tables of operators, in which the input is always a list.
module Text.ParserCombinators.Parsec.Expr
  ( Assoc (..), Operator (..), OperatorTable, buildExpressionParser
  ) where

import Text.Parsec.Expr (Assoc (..))
import Text.Parsec.Expr qualified as General
import Text.Parsec.String (GenParser)

data Operator tok st a
  = Infix (GenParser tok st (a -> a -> a)) Assoc
  | Prefix (GenParser tok st (a -> a))
  | Postfix (GenParser tok st (a -> a))

type OperatorTable tok st a = [[Operator tok st a]]

buildExpressionParser :: OperatorTable tok st a -> GenParser tok st a -> GenParser tok st a
buildExpressionParser = General.buildExpressionParser . map (map generalise)
  where
    generalise (Infix operator associativity) = General.Infix operator associativity
    generalise (Prefix operator) = General.Prefix operator
    generalise (Postfix operator) = General.Postfix operator
