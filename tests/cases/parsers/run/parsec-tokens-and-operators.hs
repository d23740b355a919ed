import Control.Monad.State
import qualified Data.Text as T
import Text.Parsec
import Text.Parsec.Expr
import Text.Parsec.Language
import Text.Parsec.String (Parser)
import qualified Text.Parsec.Token as P

lexer = P.makeTokenParser javaStyle {P.reservedNames = ["let", "in"], P.reservedOpNames = ["="]}

expression :: Parser String
expression = buildExpressionParser table term <?> "expression"
  where
    term = P.parens lexer expression <|> P.identifier lexer <|> show <$> P.natural lexer
    table =
      [ [Prefix (("-" ++) <$ P.reservedOp lexer "-"), Postfix ((++ "!") <$ P.reservedOp lexer "!")]
      , [binary "*" AssocLeft, binary "/" AssocLeft, binary "^" AssocRight]
      , [binary "+" AssocLeft]
      , [binary "==" AssocNone, binary "<" AssocNone]
      ]
    binary name = Infix ((\l r -> "(" ++ l ++ name ++ r ++ ")") <$ P.reservedOp lexer name)

each :: Show a => Parser a -> [String] -> IO ()
each parser = mapM_ (parseTest (P.whiteSpace lexer *> parser <* eof))

main :: IO ()
main = do
  each expression ["1 + 2 * x", "a ^ b ^ c", "a * b ^ c", "a == b < c", "- a !", "(1", "1 +", "1 2", "LET", "", "/* a /* b */ */ 1 // c", "/* a"]
  each (P.integer lexer) ["- 12", "0x1F", "0o17", "007", "0x", "+", "1.5"]
  each (P.float lexer) ["1.5e-2", "2e3", "1", "1.", "1e", "1.0e+"]
  each (P.naturalOrFloat lexer) ["0", "0.5", "12", "0xff", "3.x", "0z"]
  each (P.charLiteral lexer) ["'a'", "'\\n'", "'\\SOH'", "'\\^A'", "'\\x41'", "''", "'ab'", "'\\q'"]
  each (P.stringLiteral lexer) ["\"a\\&b\\  \\c\\65\"", "\"abc", "\"\\q\"", "\"a\nb\"", "x"]
  each (P.reserved lexer "let") ["Let", "lets", "le"]
  each (P.operator lexer) ["=", "=>", "a"]
  each (P.brackets lexer (P.commaSep lexer (P.identifier haskell))) ["[a, b']", "[a,]", "[data]", "[a b]", "[as]", "[_a]"]
  print (runParser (many (letter <* modifyState (+ 1)) *> getState) (0 :: Int) "text" (T.pack "abc"))
  print (runState (runParserT (many (digit >>= \d -> modify (d :)) *> getPosition) () "f" "12x") "")
