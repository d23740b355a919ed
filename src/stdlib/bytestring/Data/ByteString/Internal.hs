{-# LANGUAGE TypeFamilies #-}

-- | The type of strict byte strings, and its instances.
module Data.ByteString.Internal (ByteString (..), StrictByteString, c2w, w2c) where

import Control.DeepSeq (NFData (..))
import Data.Foldable (toList)
import Data.Semigroup (Semigroup (..))
import Data.String (IsString (..))
import Data.Word (Word8)
import GHC.IsList qualified as IsList
import Thunkbook.Packed (Packed)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence (Sequence)
import Thunkbook.Sequence qualified as S

newtype ByteString = BS Packed
  deriving (Eq, Ord)

type StrictByteString = ByteString

instance Sequence ByteString where
  isText _ = False
  isLazy _ = False
  empty = BS Packed.empty
  view (BS chunk) = if Packed.isEmpty chunk then S.End else S.Chunk chunk S.empty
  prepend chunk (BS rest) = BS (if Packed.isEmpty rest then chunk else Packed.append chunk rest)
  fromChunks = BS . Packed.joinWith Packed.empty
  flatten (BS chunk) = chunk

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

c2w :: Char -> Word8
c2w = fromIntegral . fromEnum

w2c :: Word8 -> Char
w2c = toEnum . fromIntegral

instance IsList.IsList ByteString where
  type Item ByteString = Word8
  fromList = S.pack
  toList = S.unpack
