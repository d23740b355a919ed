{-# LANGUAGE TypeFamilies #-}

-- | The type of lazy text, and its instances.
module Data.Text.Internal.Lazy (Text (..)) where

import Control.DeepSeq (NFData (..))
import Data.Foldable (toList)
import Data.Semigroup (Semigroup (..))
import Data.String (IsString (..))
import Data.Text.Internal qualified as Strict
import GHC.IsList qualified as IsList
import Text.Printf (PrintfArg (..), formatString)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence (Sequence)
import Thunkbook.Sequence qualified as S

-- | No chunk is empty.
data Text = Empty | Chunk !Strict.Text Text

instance Sequence Text where
  isText _ = True
  isLazy _ = True
  empty = Empty
  view Empty = S.End
  view (Chunk (Strict.Text chunk) rest) = S.Chunk chunk rest
  prepend chunk rest = if Packed.isEmpty chunk then rest else Chunk (Strict.Text chunk) rest

instance Eq Text where
  left == right = S.order left right == EQ

instance Ord Text where
  compare = S.order

instance Semigroup Text where
  (<>) = S.append
  sconcat = S.concat . toList
  stimes count = S.times (fromIntegral count)

instance Monoid Text where
  mempty = S.empty
  mconcat = S.concat

instance Show Text where
  showsPrec precedence items = showsPrec precedence (S.unpack items :: String)

instance Read Text where
  readsPrec precedence input = [(fromString string, rest) | (string, rest) <- readsPrec precedence input]

instance IsString Text where
  fromString = S.pack

instance NFData Text where
  rnf = foldr seq () . S.toChunks

instance PrintfArg Text where
  formatArg text = formatString (S.unpack text :: String)

instance IsList.IsList Text where
  type Item Text = Char
  fromList = S.pack
  toList = S.unpack
