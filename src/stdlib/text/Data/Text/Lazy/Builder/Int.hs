-- | Writing whole numbers into a builder.
module Data.Text.Lazy.Builder.Int (decimal, hexadecimal) where

import Data.Text.Lazy.Builder
import Numeric (showHex)

decimal :: Integral a => a -> Builder
decimal = fromString . show . toInteger

hexadecimal :: Integral a => a -> Builder
hexadecimal number
  | number < 0 = error "Data.Text.Lazy.Builder.Int.hexadecimal: applied to negative number"
  | otherwise = fromString (showHex (toInteger number) "")
