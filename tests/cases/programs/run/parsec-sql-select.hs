import Text.Parsec
import Text.Parsec.Expr
import Text.Parsec.Language (emptyDef)
import qualified Text.Parsec.Token as P
import Data.Maybe (fromMaybe)

data Val = I Integer | S String | B Bool | Null deriving (Show, Eq, Ord)
type Row = [(String, Val)]

lexer = P.makeTokenParser emptyDef
  { P.reservedNames = ["select", "where", "and", "or", "not"], P.caseSensitive = False, P.commentLine = "--" }

expr :: Parsec String () (Row -> Val)
expr = buildExpressionParser table term <?> "expression"
  where
    term = P.parens lexer expr
       <|> const . I <$> P.natural lexer
       <|> const . S <$> P.stringLiteral lexer
       <|> (\c -> fromMaybe Null . lookup c) <$> P.identifier lexer
    table = [ [op "*" (arith (*)) AssocLeft], [op "+" (arith (+)) AssocLeft]
            , [op s (\a b -> B (f a b)) AssocNone | (s, f) <- [("=", (==)), ("<", (<)), (">=", (>=))]]
            , [Prefix (fmap (B . (== B False)) <$ P.reserved lexer "not")]
            , [Infix (liftA2 min <$ P.reserved lexer "and") AssocRight]
            , [Infix (liftA2 max <$ P.reserved lexer "or") AssocRight] ]
    op s f = Infix (liftA2 f <$ P.reservedOp lexer s)
    arith f (I a) (I b) = I (f a b)
    arith _ _ _ = Null

query :: Parsec String () ([Row] -> [[Val]])
query = do
  P.whiteSpace lexer >> P.reserved lexer "select"
  cols <- P.commaSep1 lexer expr
  cond <- optionMaybe (P.reserved lexer "where" >> expr)
  eof
  return $ \rows -> [map ($ r) cols | r <- rows, all (\c -> c r == B True) cond]

main :: IO ()
main = mapM_ (either print (print . ($ rows)) . parse query "sql")
  [ "SELECT item, qty * (price + 1) -- with tax"
  , "select item, colour where qty >= 2 and not item = \"tea\""
  , "select where", "select qty +" ]
  where rows = [zip ["item", "qty", "price"] [S n, I q, I p] | (n, q, p) <- [("tea", 2, 3), ("pie", 1, 5), ("egg", 12, 1)]]
