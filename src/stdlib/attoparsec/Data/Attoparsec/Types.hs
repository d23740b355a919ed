-- | The types that parsers of text and of bytes share.
module Data.Attoparsec.Types (Parser, IResult (..), Chunk) where

import Data.Attoparsec.Internal.Types
