-- | Converting between lazy text and bytes.
module Data.Text.Lazy.Encoding
  ( decodeUtf8, decodeUtf8With, decodeUtf8', decodeASCII, decodeLatin1, decodeUtf16LE
  , decodeUtf16BE, decodeUtf32LE, decodeUtf32BE, decodeUtf16LEWith, decodeUtf16BEWith
  , decodeUtf32LEWith, decodeUtf32BEWith, encodeUtf8, encodeUtf16LE, encodeUtf16BE, encodeUtf32LE
  , encodeUtf32BE, encodeUtf8Builder
  ) where

import Data.ByteString.Builder (Builder, lazyByteString)
import Data.ByteString.Lazy.Internal (ByteString)
import Data.Text.Encoding.Error
import Data.Text.Internal.Lazy (Text)
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.Encoding

decodeUtf8 :: ByteString -> Text
decodeUtf8 = decodeUtf8With strictDecode

decodeUtf8With :: OnDecodeError -> ByteString -> Text
decodeUtf8With = decode (utf8 "Data.Text.Internal.Encoding")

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
encodeUtf8 = encode (utf8 "Data.Text.Internal.Encoding")
encodeUtf16LE = encode utf16LE
encodeUtf16BE = encode utf16BE
encodeUtf32LE = encode utf32LE
encodeUtf32BE = encode utf32BE

encodeUtf8Builder :: Text -> Builder
encodeUtf8Builder = lazyByteString . encodeUtf8
