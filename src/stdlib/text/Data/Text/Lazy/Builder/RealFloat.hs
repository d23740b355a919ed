-- | Writing floating-point numbers into a builder.
module Data.Text.Lazy.Builder.RealFloat (FPFormat (..), realFloat, formatRealFloat) where

import Data.Text.Lazy.Builder
import Numeric (showEFloat, showFFloat)

data FPFormat = Exponent | Fixed | Generic
  deriving (Enum, Read, Show, Bounded)

realFloat :: RealFloat a => a -> Builder
realFloat = formatRealFloat Generic Nothing

formatRealFloat :: RealFloat a => FPFormat -> Maybe Int -> a -> Builder
formatRealFloat format places number = fromString (shown places number "")
  where
    shown = case format of
      Fixed -> showFFloat
      Generic | number == 0 || abs number >= 0.1 && abs number < 1e7 -> showFFloat
      _ -> showEFloat
