import Control.Applicative
import Data.Char
import Data.Functor (($>))
import Numeric (readHex)

data Json = Null | Bool Bool | Number Double | String String | Array [Json] | Object [(String, Json)]
  deriving (Show, Eq)

newtype Parser a = Parser { runParser :: String -> Maybe (String, a) } deriving Functor

instance Applicative Parser where
  pure x = Parser $ \s -> Just (s, x)
  Parser f <*> Parser g = Parser $ \s -> do
    (s', h) <- f s
    fmap h <$> g s'

instance Alternative Parser where
  empty = Parser (const Nothing)
  Parser f <|> Parser g = Parser (liftA2 (<|>) f g)

sat p = Parser f where
  f (c:cs) | p c = Just (cs, c)
  f _ = Nothing

lit :: String -> Parser String
lit = traverse (sat . (==))

tok s = lit s <* many (sat isSpace)
sepBy p s = (:) <$> p <*> many (s *> p) <|> pure []

str = lit "\"" *> many (lit "\\" *> esc <|> sat (/= '"')) <* tok "\""
  where esc = lit "n" $> '\n' <|> lit "u" *> (chr . fst . head . readHex <$> sequenceA (replicate 4 (sat isHexDigit))) <|> sat (`elem` "\"\\/")

json :: Parser Json
json = asum
  [ tok "null" $> Null, tok "true" $> Bool True, tok "false" $> Bool False
  , Number . read <$> some (sat (`elem` "-+.eE0123456789")) <* tok ""
  , String <$> str
  , Array <$> (tok "[" *> json `sepBy` tok "," <* tok "]")
  , Object <$> (tok "{" *> ((,) <$> str <* tok ":" <*> json) `sepBy` tok "," <* tok "}") ]

main = mapM_ (print . runParser json)
  [ "[1, -2.5, 1e7, 0.01 ]", "{\"a\": {\"b\": [null, true]}, \"c\": \"x\\ny\\u00e91\"}", "[1,", "false rest", "{}", "[1.]" ]
