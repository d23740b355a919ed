-- | Builds a parser of expressions from a table of operators.
module Text.Parsec.Expr (Assoc (..), Operator (..), OperatorTable, buildExpressionParser) where

import Text.Parsec.Combinator (choice, option)
import Text.Parsec.Prim

data Assoc = AssocNone | AssocLeft | AssocRight

data Operator s u m a
  = Infix (ParsecT s u m (a -> a -> a)) Assoc
  | Prefix (ParsecT s u m (a -> a))
  | Postfix (ParsecT s u m (a -> a))

-- | A row for each precedence, from the highest down.
type OperatorTable s u m a = [[Operator s u m a]]

buildExpressionParser :: Stream s m t => OperatorTable s u m a -> ParsecT s u m a -> ParsecT s u m a
buildExpressionParser table term = foldl level term table

-- | One row's expressions, over those of the rows above it. An operand has at most one prefix and
-- one postfix operator, and operators that associate differently may not be mixed.
level :: Stream s m t => ParsecT s u m a -> [Operator s u m a] -> ParsecT s u m a
level tighter row = do
  first <- operand
  rightwards first <|> leftwards first <|> once first <|> pure first <?> "operator"
  where
    lefts = choice [operator | Infix operator AssocLeft <- row]
    rights = choice [operator | Infix operator AssocRight <- row]
    neithers = choice [operator | Infix operator AssocNone <- row]
    unary operators = option id (choice operators <?> "")
    operand = do
      prefix <- unary [operator | Prefix operator <- row]
      value <- tighter
      postfix <- unary [operator | Postfix operator <- row]
      pure (postfix (prefix value))

    refuse name operators = try (operators *> fail ("ambiguous use of a " ++ name ++ " associative operator"))
    refuseLeft = refuse "left" lefts
    refuseRight = refuse "right" rights
    refuseNeither = refuse "non" neithers

    onwards more value = option value (more value)
    rightwards left =
      (rights <*> pure left <*> (operand >>= onwards rightwards)) <|> refuseLeft <|> refuseNeither
    leftwards left =
      (lefts <*> pure left <*> operand >>= onwards leftwards) <|> refuseRight <|> refuseNeither
    once left = do
      value <- neithers <*> pure left <*> operand
      option value (refuseRight <|> refuseLeft <|> refuseNeither)
