import Control.Monad (void)
import Data.Char (chr, isSpace)
import Data.Functor (($>))
import Text.Parsec
import Text.Parsec.String (Parser)

data Xml = Element String [(String, String)] [Xml] | Text String deriving (Show, Eq)

name :: Parser String
name = (:) <$> letter <*> many (alphaNum <|> oneOf "-_:") <?> "name"

entity :: Parser Char
entity = between (char '&') (char ';') $
  char '#' *> (chr . read <$> many1 digit) <|> choice [string s $> c | (s, c) <- [("lt", '<'), ("gt", '>'), ("amp", '&')]]

comment :: Parser ()
comment = try (string "<!--") *> void (manyTill anyChar (try (string "-->")))

element :: Parser Xml
element = do
  try (char '<' <* notFollowedBy (char '/'))
  tag <- name <* spaces
  attrs <- attribute `sepEndBy` skipMany1 space
  kids <- string "/>" $> [] <|> do
    void (char '>')
    ks <- concat <$> many (comment $> [] <|> pure <$> element <|> text)
    closing <- string "</" *> name <* char '>'
    if closing == tag then return ks else fail ("<" ++ tag ++ "> closed by </" ++ closing ++ ">")
  return (Element tag attrs kids)
  where
    attribute = do { k <- name; _ <- char '='; q <- oneOf "'\""; (,) k <$> manyTill (entity <|> anyChar) (char q) }
    text = (\s -> [Text s | not (all isSpace s)]) <$> many1 (entity <|> noneOf "<&")

innerText :: Xml -> String
innerText (Text s) = s
innerText (Element _ _ ks) = concatMap innerText ks

main :: IO ()
main = mapM_ (either print (\x -> print x >> putStrLn (innerText x)) . parse (element <* eof) "")
  [ "<p id='a' title=\"x &amp; y\">1 &lt; 2<br/> <!-- no --><b>caf&#233;</b></p>"
  , "<a><b></a></b>", "<a>&nbsp;</a>", "<a b></a>", "<a>\n\ttext" ]
