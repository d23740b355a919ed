-- | Prisms for the two ends of a list.
module Data.List.Lens (Prefixed (..), Suffixed (..), stripSuffix) where

import Control.Lens

stripSuffix :: Eq a => [a] -> [a] -> Maybe [a]
stripSuffix end = preview (suffixed end)
