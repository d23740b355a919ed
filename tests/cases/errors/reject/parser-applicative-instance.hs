newtype Parser a = Parser { runParser :: String -> Maybe (a, String) }

instance Functor Parser where
  fmap f (Parser p) = Parser $ \s -> case p s of
    Nothing -> Nothing
    Just (a, rest) -> Just (a, rest)

instance Applicative Parser where
  pure x = \s -> Just (x, s)
  Parser f <*> Parser g = Parser $ \s -> do
    (h, rest) <- f s
    (a, rest') <- g rest
    return (h a)

main :: IO ()
main = pure ()
