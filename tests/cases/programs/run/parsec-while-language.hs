import Control.Monad
import qualified Data.Map as M
import Text.Parsec
import Text.Parsec.Expr
import Text.Parsec.Language (emptyDef)
import Text.Parsec.String (Parser)
import qualified Text.Parsec.Token as P

data E = N Integer | V String | Neg E | Op String E E deriving Show
data S = String := E | While E [S] | Print E deriving Show

lexer = P.makeTokenParser emptyDef { P.commentLine = "#", P.reservedNames = ["while", "print"], P.reservedOpNames = words "+ - * % < :=" }
op = P.reservedOp lexer

expr :: Parser E
expr = buildExpressionParser table term <?> "expression"
  where
    table = [Prefix (Neg <$ op "-")] : map (map bin) [["*", "%"], ["+", "-"], ["<"]]
    bin s = Infix (Op s <$ op s) AssocLeft
    term = P.parens lexer expr <|> N <$> P.natural lexer <|> V <$> P.identifier lexer

stmts :: Parser [S]
stmts = stmt `sepEndBy` P.semi lexer
  where stmt = While <$ P.reserved lexer "while" <*> expr <*> P.braces lexer stmts
           <|> Print <$ P.reserved lexer "print" <*> expr
           <|> (:=) <$> P.identifier lexer <* op ":=" <*> expr

eval _ (N n) = n
eval m (V v) = M.findWithDefault 0 v m
eval m (Neg e) = - eval m e
eval m (Op o a b) = f (eval m a) (eval m b)
  where Just f = lookup o [("+", (+)), ("-", (-)), ("*", (*)), ("%", mod), ("<", \x y -> if x < y then 1 else 0)]

exec m (v := e) = return (M.insert v (eval m e) m)
exec m (Print e) = m <$ print (eval m e)
exec m w@(While c b) | eval m c == 0 = return m
                     | otherwise = foldM exec m (b ++ [w])

main = forM_ programs $ \src -> case parse (P.whiteSpace lexer *> stmts <* eof) "demo" src of
    Left e -> print e
    Right p -> print (head p) >> foldM exec M.empty p >>= print
  where programs = [ "f := 1; while i < 22 { i := i + 1; f := f * i }; print f # factorial"
                   , "a := -3 * (0x10 + 2); print a % 5", "x := 1 +;", "while 1 {\n print 2", "print while" ]
