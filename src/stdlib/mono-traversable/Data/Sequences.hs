{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}
{-# LANGUAGE TypeFamilies #-}

-- | What lists, texts and byte strings have in common, as far as streams of chunks need it.
module Data.Sequences
  ( SemiSequence (Index), IsSequence (..), LazySequence (..), Utf8 (..)
  ) where

import qualified Data.ByteString as Bytes
import qualified Data.ByteString.Lazy as LazyBytes
import Data.Int (Int64)
import qualified Data.List as List
import Data.MonoTraversable
import Data.Sequence (Seq)
import qualified Data.Sequence as Seq
import qualified Data.Text as Text
import qualified Data.Text.Encoding as Encoding
import Data.Text.Encoding.Error (lenientDecode)
import qualified Data.Text.Lazy as LazyText
import Data.Word (Word8)
import Prelude hiding (break, filter, span, splitAt)

class (Integral (Index seq), MonoFoldable seq) => SemiSequence seq where
  type Index seq

class (Monoid seq, MonoFunctor seq, SemiSequence seq) => IsSequence seq where
  fromList :: [Element seq] -> seq
  span :: (Element seq -> Bool) -> seq -> (seq, seq)
  splitAt :: Index seq -> seq -> (seq, seq)

  break :: (Element seq -> Bool) -> seq -> (seq, seq)
  break stops = span (not . stops)

  filter :: (Element seq -> Bool) -> seq -> seq
  filter wanted = fromList . List.filter wanted . otoList

  lengthIndex :: seq -> Index seq
  lengthIndex = fromIntegral . olength

  uncons :: seq -> Maybe (Element seq, seq)
  uncons elements = case otoList elements of
    [] -> Nothing
    first : _ -> Just (first, snd (splitAt 1 elements))

instance SemiSequence [a] where
  type Index [a] = Int

instance IsSequence [a] where
  fromList = id
  span = List.span
  splitAt = List.splitAt

instance SemiSequence (Seq a) where
  type Index (Seq a) = Int

instance IsSequence (Seq a) where
  fromList = Seq.fromList
  span = Seq.spanl
  splitAt = Seq.splitAt

instance SemiSequence Text.Text where
  type Index Text.Text = Int

instance IsSequence Text.Text where
  fromList = Text.pack
  span = Text.span
  splitAt = Text.splitAt

instance SemiSequence LazyText.Text where
  type Index LazyText.Text = Int64

instance IsSequence LazyText.Text where
  fromList = LazyText.pack
  span = LazyText.span
  splitAt = LazyText.splitAt

instance SemiSequence Bytes.ByteString where
  type Index Bytes.ByteString = Int

instance IsSequence Bytes.ByteString where
  fromList = Bytes.pack
  span = Bytes.span
  splitAt = Bytes.splitAt

instance SemiSequence LazyBytes.ByteString where
  type Index LazyBytes.ByteString = Int64

instance IsSequence LazyBytes.ByteString where
  fromList = LazyBytes.pack
  span = LazyBytes.span
  splitAt = LazyBytes.splitAt

class (IsSequence lazy, IsSequence strict) => LazySequence lazy strict | lazy -> strict, strict -> lazy where
  toChunks :: lazy -> [strict]
  fromChunks :: [strict] -> lazy

instance LazySequence LazyText.Text Text.Text where
  toChunks = LazyText.toChunks
  fromChunks = LazyText.fromChunks

instance LazySequence LazyBytes.ByteString Bytes.ByteString where
  toChunks = LazyBytes.toChunks
  fromChunks = LazyBytes.fromChunks

class (IsSequence textual, IsSequence binary) => Utf8 textual binary | textual -> binary, binary -> textual where
  encodeUtf8 :: textual -> binary
  decodeUtf8 :: binary -> textual

instance Utf8 Text.Text Bytes.ByteString where
  encodeUtf8 = Encoding.encodeUtf8
  decodeUtf8 = Encoding.decodeUtf8With lenientDecode

instance (c ~ Char, w ~ Word8) => Utf8 [c] [w] where
  encodeUtf8 = Bytes.unpack . encodeUtf8 . Text.pack
  decodeUtf8 = Text.unpack . decodeUtf8 . Bytes.pack
