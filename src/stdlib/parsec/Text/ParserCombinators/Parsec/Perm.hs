-- | Parsec 2's name for the permutation parsers.
module Text.ParserCombinators.Parsec.Perm (module Text.Parsec.Perm) where

import Text.Parsec.Perm hiding (StreamPermParser)
