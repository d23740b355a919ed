import Control.Applicative
import Data.Char (isDigit, isSpace)

newtype Parser a = Parser {runParser :: String -> Maybe (a, String)}

instance Functor Parser where
  fmap f (Parser p) = Parser $ \s -> fmap (\(a, rest) -> (f a, rest)) (p s)

instance Applicative Parser where
  pure a = Parser $ \s -> Just (a, s)
  pf <*> pa = pf >>= \f -> fmap f pa

instance Monad Parser where
  Parser p >>= f = Parser $ \s -> p s >>= \(a, rest) -> runParser (f a) rest

instance Alternative Parser where
  empty = Parser (const Nothing)
  Parser p <|> Parser q = Parser $ \s -> p s <|> q s

satisfy :: (Char -> Bool) -> Parser Char
satisfy ok = Parser $ \s -> case s of
  c : rest | ok c -> Just (c, rest)
  _ -> Nothing

symbol :: Char -> Parser Char
symbol c = satisfy (== c) <* many (satisfy isSpace)

chain :: Parser a -> Parser (a -> a -> a) -> Parser a
chain item operator = item >>= rest
  where
    rest left = (operator <*> pure left <*> item >>= rest) <|> pure left

expression, term, factor :: Parser Int
expression = chain term ((+) <$ symbol '+' <|> (-) <$ symbol '-')
term = chain factor ((\a b -> a * b `mod` 10007) <$ symbol '*')
factor = number <|> symbol '(' *> expression <* symbol ')'
  where
    number = foldl (\n c -> n * 10 + fromEnum c - 48) 0 <$> some (satisfy isDigit) <* many (satisfy isSpace)

source :: Int -> Int -> String
source 0 n = show n
source depth n = "(" ++ source (depth - 1) (n + 1) ++ operator ++ source (depth - 1) (n * 3 `mod` 997) ++ ")"
  where
    operator = [" + ", " * ", " - "] !! (n `mod` 3)

main :: IO ()
main = print (sum [maybe 0 fst (runParser expression (source 11 n)) | n <- [1 .. 60]])
