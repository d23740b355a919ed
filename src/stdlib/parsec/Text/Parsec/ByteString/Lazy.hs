-- | Parsers of lazy byte strings.
module Text.Parsec.ByteString.Lazy (Parser, GenParser, parseFromFile) where

import Data.ByteString.Lazy (ByteString)
import Data.ByteString.Lazy qualified as Bytes
import Text.Parsec.Error (ParseError)
import Text.Parsec.Prim (Parsec, parse)

type Parser = Parsec ByteString ()

type GenParser t st = Parsec ByteString st

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile parser path = parse parser path <$> Bytes.readFile path
