-- | Comma-separated values, after RFC 4180.
module Text.CSV (CSV, Record, Field, csv, parseCSV, parseCSVFromFile, parseCSVTest, printCSV) where

import Data.List (intercalate)
import Text.Parsec
import Text.Parsec.String (Parser, parseFromFile)

type CSV = [Record]

type Record = [Field]

type Field = String

-- | Blank lines are skipped, but a final line break is followed by a record of one empty field.
csv :: Parser CSV
csv = (record `sepBy` many1 (oneOf "\n\r")) <* eof
  where
    record = (quoted <|> many (noneOf ",\n\r\"")) `sepBy` char ','
    quoted = char '"' *> many (noneOf "\"" <|> '"' <$ try (string "\"\"")) <* char '"'

-- | The path is only for error messages.
parseCSV :: FilePath -> String -> Either ParseError CSV
parseCSV = parse csv

parseCSVFromFile :: FilePath -> IO (Either ParseError CSV)
parseCSVFromFile = parseFromFile csv

parseCSVTest :: String -> IO ()
parseCSVTest = parseTest csv

-- | The text of a table, with every field in quotes and no final line break.
printCSV :: CSV -> String
printCSV = intercalate "\n" . map (intercalate "," . map quote)
  where
    quote field = "\"" ++ concatMap escape field ++ "\""
    escape character = if character == '"' then "\"\"" else [character]
