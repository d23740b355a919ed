{-# LANGUAGE TypeFamilies #-}

-- | The type of lazy byte strings, and its instances.
module Data.ByteString.Lazy.Internal (ByteString (..), LazyByteString, fromStrict, toStrict) where

import Control.DeepSeq (NFData (..))
import Data.Foldable (toList)
import Data.Semigroup (Semigroup (..))
import Data.String (IsString (..))
import Data.ByteString.Internal qualified as Strict
import Data.Word (Word8)
import GHC.IsList qualified as IsList
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence (Sequence)
import Thunkbook.Sequence qualified as S

-- | No chunk is empty.
data ByteString = Empty | Chunk !Strict.ByteString ByteString

type LazyByteString = ByteString

instance Sequence ByteString where
  isText _ = False
  isLazy _ = True
  empty = Empty
  view Empty = S.End
  view (Chunk (Strict.BS chunk) rest) = S.Chunk chunk rest
  prepend chunk rest = if Packed.isEmpty chunk then rest else Chunk (Strict.BS chunk) rest

instance Eq ByteString where
  left == right = S.order left right == EQ

instance Ord ByteString where
  compare = S.order

instance Semigroup ByteString where
  (<>) = S.append
  sconcat = S.concat . toList
  stimes count = S.times (fromIntegral count)

instance Monoid ByteString where
  mempty = S.empty
  mconcat = S.concat

instance Show ByteString where
  showsPrec precedence items = showsPrec precedence (S.unpack items :: String)

instance Read ByteString where
  readsPrec precedence input = [(fromString string, rest) | (string, rest) <- readsPrec precedence input]

instance IsString ByteString where
  fromString = S.pack

instance NFData ByteString where
  rnf = foldr seq () . S.toChunks

fromStrict :: Strict.ByteString -> ByteString
fromStrict = S.fromPacked . S.flatten

toStrict :: ByteString -> Strict.ByteString
toStrict = S.fromPacked . S.flatten

instance IsList.IsList ByteString where
  type Item ByteString = Word8
  fromList = S.pack
  toList = S.unpack
