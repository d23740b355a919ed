-- | Parsers of strict byte strings.
module Text.Parsec.ByteString (Parser, GenParser, parseFromFile) where

import Data.ByteString (ByteString)
import Data.ByteString qualified as Bytes
import Text.Parsec.Error (ParseError)
import Text.Parsec.Prim (Parsec, parse)

type Parser = Parsec ByteString ()

type GenParser t st = Parsec ByteString st

parseFromFile :: Parser a -> FilePath -> IO (Either ParseError a)
parseFromFile parser path = parse parser path <$> Bytes.readFile path
