-- | Parsec 2's name for the descriptions of languages.
module Text.ParserCombinators.Parsec.Language (GenLanguageDef (..), module Text.Parsec.Language) where

import Text.Parsec.Language
import Text.Parsec.Token (GenLanguageDef (..))
