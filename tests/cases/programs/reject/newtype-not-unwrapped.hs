newtype Parser a = Parser { runParser :: String -> Maybe (a, String) }

item :: Parser Char
item = Parser $ \s -> case s of
  [] -> Nothing
  c : cs -> Just (c, cs)

instance Functor Parser where
  fmap f p = Parser $ \s -> case p s of
    Nothing -> Nothing
    Just (a, rest) -> Just (f a, rest)

main :: IO ()
main = print (runParser (fmap succ item) "abc")
