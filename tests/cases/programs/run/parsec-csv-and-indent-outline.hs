{-# LANGUAGE OverloadedStrings #-}
import Data.Text (Text)
import qualified Data.Text as T
import Data.Tree
import Text.Parsec
import Text.Parsec.Error (errorMessages, messageString)

type P = Parsec Text Int

csv :: P [[String]]
csv = (row <* modifyState (+ 1)) `endBy` endOfLine
  where
    row = cell `sepBy1` char ','
    cell = quoted <|> many (noneOf ",\r\n\"")
    quoted = between (char '"') (char '"' <?> "closing quote") (many (noneOf "\"" <|> try ('"' <$ string "\"\"")))

outline :: Int -> P (Tree String)
outline depth = do
  _ <- try (count depth (char ' ') <* string "- ")
  line <- sourceLine <$> getPosition
  title <- manyTill anyChar newline
  Node (show line ++ ":" ++ title) <$> many (outline (depth + 2))

try' :: P a -> (a -> IO ()) -> Text -> IO ()
try' p k input = case runParser (p <* eof) 0 "input" input of
  Right a -> k a
  Left e -> do
    print (sourceColumn (errorPos e))
    print e

main :: IO ()
main = do
  mapM_ (try' ((,) <$> csv <*> getState) print)
    ["a,b\r\n\"x, \"\"y\"\"\",\n", "1,\"open\n", "ab\"c\n", ""]
  mapM_ (try' (many1 (outline 0)) (putStr . drawForest))
    [ T.unlines ["- fruit", "  - apple", "    - cox", "  - pear", "- nuts"]
    , T.unlines ["- a", "   - too deep"] ]
