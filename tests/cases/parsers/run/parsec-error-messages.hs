-- Every parser below is run on every short input, so that the messages are compared in bulk.
import Control.Monad (replicateM, void)
import Text.Parsec
import Text.Parsec.Perm
import Text.Parsec.String (Parser)

parsers :: [Parser String]
parsers =
  [ string "ab" <|> string "a1"
  , try (string "ab") <|> string' "a1" <|> many1 digit
  , concat <$> (many1 letter `sepBy` char ',') <* eof
  , concat <$> (many1 letter `sepEndBy1` char ',') <* eof
  , manyTill anyChar (try (string ",1")) <?> "text"
  , lookAhead (string "ab") *> count 3 letter
  , many letter <* notFollowedBy digit <* (eof <?> "")
  , optional (char 'a') *> labels (string "b") ["x", "y", "z"] <|> fail "no b"
  , many (many1 letter <* optional (char ',')) *> unexpected "stop"
  , chainl1 (pure <$> letter) ((\l r -> "(" ++ l ++ r ++ ")") <$ char ',') <* eof
  , option "none" (try (string "a" <> string "b")) <> (parserZero <?> "more")
  , permute ((\a b c -> [a, b, c]) <$$> char 'a' <|?> ('_', char 'b') <||> digit)
  ]

main :: IO ()
main = sequence_ [putStrLn (show input ++ " " ++ unwords (lines (outcome parser input))) | parser <- parsers, input <- inputs]
  where
    inputs = concatMap (`replicateM` "ab1,") [0 .. 2] ++ ["ab1", "a,b", "a,,", "a,1", "1ba", "a\tb"]
    outcome parser = either show show . parse parser ""
