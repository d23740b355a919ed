-- | Converting between strict text and bytes.
module Data.Text.Encoding
  ( decodeUtf8, decodeUtf8With, decodeUtf8', decodeASCII, decodeLatin1, decodeUtf16LE
  , decodeUtf16BE, decodeUtf32LE, decodeUtf32BE, decodeUtf16LEWith, decodeUtf16BEWith
  , decodeUtf32LEWith, decodeUtf32BEWith, encodeUtf8, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE
  , encodeUtf32BE, encodeUtf8Builder, decodeUtf8Lenient, decodeASCII', decodeASCIIPrefix
  , streamDecodeUtf8, streamDecodeUtf8With, Decoding (..)
  ) where

import Data.ByteString.Builder (Builder, byteString)
import Data.ByteString.Internal (ByteString)
import Data.Text.Encoding.Error
import Data.Text.Internal (Text)
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.Search qualified as S
import Thunkbook.Sequence.Encoding

decodeUtf8 :: ByteString -> Text
decodeUtf8 = decodeUtf8With strictDecode

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With = decode (utf8 "Data.Text.Encoding")

decodeUtf8' :: ByteString -> Either UnicodeException Text
decodeUtf8' = tryDecoding . decodeUtf8

decodeASCII, decodeLatin1 :: ByteString -> Text
decodeASCII = decodeAscii
decodeLatin1 = S.mapChunks id

decodeUtf16LE, decodeUtf16BE, decodeUtf32LE, decodeUtf32BE :: ByteString -> Text
decodeUtf16LE = decodeUtf16LEWith strictDecode
decodeUtf16BE = decodeUtf16BEWith strictDecode
decodeUtf32LE = decodeUtf32LEWith strictDecode
decodeUtf32BE = decodeUtf32BEWith strictDecode

decodeUtf16LEWith, decodeUtf16BEWith, decodeUtf32LEWith, decodeUtf32BEWith ::
  OnDecodeError -> ByteString -> Text
decodeUtf16LEWith = decode utf16LE
decodeUtf16BEWith = decode utf16BE
decodeUtf32LEWith = decode utf32LE
decodeUtf32BEWith = decode utf32BE

encodeUtf8, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE, encodeUtf32BE :: Text -> ByteString
encodeUtf8 = encode (utf8 "Data.Text.Encoding")
encodeUtf16LE = encode utf16LE
encodeUtf16BE = encode utf16BE
encodeUtf32LE = encode utf32LE
encodeUtf32BE = encode utf32BE

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder = byteString . encodeUtf8

decodeUtf8Lenient :: ByteString -> Text
decodeUtf8Lenient = decodeUtf8With lenientDecode

decodeASCII' :: ByteString -> Maybe Text
decodeASCII' bytes = case decodeASCIIPrefix bytes of
  (text, rest) -> if S.null rest then Just text else Nothing

decodeASCIIPrefix :: ByteString -> (Text, ByteString)
decodeASCIIPrefix bytes = case S.span (< '\x80') bytes of (ascii, rest) -> (decodeLatin1 ascii, rest)

-- | The text so far, the bytes of a character that was cut short, and how to go on.
data Decoding = Some !Text !ByteString (ByteString -> Decoding)

instance Show Decoding where
  showsPrec precedence (Some text unfinished _) =
    showParen (precedence > 10) $
      showString "Some " . shows text . showChar ' ' . shows unfinished . showString " _"

streamDecodeUtf8 :: ByteString -> Decoding
streamDecodeUtf8 = streamDecodeUtf8With strictDecode

streamDecodeUtf8With :: OnDecodeError -> ByteString -> Decoding
streamDecodeUtf8With onError bytes =
  Some (S.fromChunks pieces) unfinished (streamDecodeUtf8With onError . (unfinished <>))
  where
    (pieces, left) = decodeChunk (utf8 "Data.Text.Internal.Encoding") onError False (S.flatten bytes)
    unfinished = S.fromPacked left
