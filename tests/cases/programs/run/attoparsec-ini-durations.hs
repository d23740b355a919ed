{-# LANGUAGE OverloadedStrings #-}
import Control.Applicative
import Data.Attoparsec.Text
import Data.Char (isAlphaNum)
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Text.IO as T
import Prelude hiding (takeWhile)

data Value = Flag Bool | Seconds Int | Number Double | Many [Value] | Str Text deriving Show

junk :: Parser ()
junk = skipSpace *> skipMany (satisfy (inClass ";#") *> skipWhile (not . isEndOfLine) *> skipSpace)

value :: Parser Value
value = choice
  [ Flag True <$ asciiCI "yes", Flag False <$ asciiCI "no"
  , Seconds . sum <$> many1 ((*) <$> decimal <*> (3600 <$ "h" <|> 60 <$ "m" <|> 1 <$ "s"))
  , Number <$> double
  , Many <$> ("[" *> value `sepBy'` ("," *> skipSpace) <* "]")
  , Str . T.pack <$> ("\"" *> manyTill anyChar "\"")
  ] <?> "value"

ini :: Parser (Map Text (Map Text Value))
ini = Map.fromList <$> many section <* junk <* endOfInput
  where
    name = takeWhile1 isAlphaNum
    section = (,) <$> (junk *> "[" *> name <* "]") <*> (Map.fromList <$> many entry)
    entry = (,) <$> (junk *> name <* skipSpace <* char '=' <* skipSpace) <*> value

main :: IO ()
main = do
  src <- T.getContents
  either putStrLn (mapM_ print . Map.toList) (parseOnly ini src)
  print (parseOnly ini "[a]\nx = ?")
  print (parseOnly (match value) "1h1s later")
  print (parseOnly (hexadecimal :: Parser Int) "ff", parseOnly (peekChar *> takeText) "rest")
