{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Optics for strict and lazy text.
module Data.Text.Lens (IsText (..), unpacked, _Text, pattern Text) where

import Control.Lens
import Data.Text qualified as Strict
import Data.Text.Lazy qualified as Lazy
import Data.Text.Lazy.Builder (Builder, fromLazyText, toLazyText)

class IsText t where
  packed :: Iso' String t

  builder :: Iso' t Builder

  text :: IndexedTraversal' Int t Char
  text = unpacked . traversed

instance IsText String where
  packed = id
  builder = iso Lazy.pack Lazy.unpack . builder

instance IsText Strict.Text where
  packed = iso Strict.pack Strict.unpack
  builder = lazy . builder

instance IsText Lazy.Text where
  packed = iso Lazy.pack Lazy.unpack
  builder = iso fromLazyText toLazyText

unpacked :: IsText t => Iso' t String
unpacked = from packed

_Text :: IsText t => Iso' t String
_Text = unpacked

pattern Text :: IsText s => String -> s
pattern Text characters <- (view unpacked -> characters)
  where
    Text characters = characters ^. packed
