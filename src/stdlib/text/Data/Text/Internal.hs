{-# LANGUAGE TypeFamilies #-}

-- | The type of strict text, and its instances.
module Data.Text.Internal (Text (..)) where

import Control.DeepSeq (NFData (..))
import Data.Foldable (toList)
import Data.Semigroup (Semigroup (..))
import Data.String (IsString (..))
import GHC.IsList qualified as IsList
import Text.Printf (PrintfArg (..), formatString)
import Thunkbook.Packed (Packed)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence (Sequence)
import Thunkbook.Sequence qualified as S

newtype Text = Text Packed
  deriving (Eq, Ord)

instance Sequence Text where
  isText _ = True
  isLazy _ = False
  empty = Text Packed.empty
  view (Text chunk) = if Packed.isEmpty chunk then S.End else S.Chunk chunk S.empty
  prepend chunk (Text rest) = Text (if Packed.isEmpty rest then chunk else Packed.append chunk rest)
  fromChunks = Text . Packed.joinWith Packed.empty
  flatten (Text chunk) = chunk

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
