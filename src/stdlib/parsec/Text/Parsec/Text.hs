-- | Parsers of strict text.
module Text.Parsec.Text (Parser, GenParser, parseFromFile) where

import Data.Text (Text)
import Data.Text.IO qualified as Text
import Text.Parsec.Error (ParseError)
import Text.Parsec.Prim (Parsec, parse)

type Parser = Parsec Text ()

type GenParser st = Parsec Text st

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile parser path = parse parser path <$> Text.readFile path
