import Data.List (intercalate)
import Text.Parsec
import Text.Parsec.String (Parser)

data Json = Number Integer | Text String | Null | Array [Json] | Object [(String, Json)]

lexeme :: Parser a -> Parser a
lexeme parser = parser <* spaces

symbol :: Char -> Parser Char
symbol = lexeme . char

quoted :: Parser String
quoted = lexeme (char '"' *> many (noneOf "\"") <* char '"')

listOf :: Char -> Char -> Parser a -> Parser [a]
listOf open close item = between (symbol open) (symbol close) (item `sepBy` symbol ',')

value :: Parser Json
value =
  Number . read <$> lexeme (many1 digit)
    <|> Text <$> quoted
    <|> Null <$ lexeme (string "null")
    <|> Array <$> listOf '[' ']' value
    <|> Object <$> listOf '{' '}' ((,) <$> quoted <* symbol ':' <*> value)

size :: Json -> Int
size (Array items) = 1 + sum (map size items)
size (Object members) = 1 + sum (map (size . snd) members)
size _ = 1

user :: Int -> String
user n = "{\"id\": " ++ show n ++ ", \"name\": \"user number " ++ show n ++ "\", \"flags\": [null, 3]}"

main :: IO ()
main = print (size <$> parse (value <* eof) "" ("[" ++ intercalate ", " (map user [1 .. 20000]) ++ "]"))
