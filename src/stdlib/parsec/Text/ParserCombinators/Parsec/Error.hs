-- | Parsec 2's name for parse errors.
module Text.ParserCombinators.Parsec.Error (messageCompare, messageEq, module Text.Parsec.Error) where

import Text.Parsec.Error

messageCompare :: Message -> Message -> Ordering
messageCompare = compare

messageEq :: Message -> Message -> Bool
messageEq = (==)
