-- | Building lazy byte strings from many pieces, each of which is copied once.
module Data.ByteString.Builder
  ( Builder, FloatFormat, toLazyByteString, hPutBuilder, writeFile, byteString, lazyByteString
  , byteStringHex, lazyByteStringHex, char7, char8, charUtf8, string7, string8, stringUtf8, intDec
  , integerDec, wordDec, wordHex, int8Dec, int8HexFixed, int8, int16Dec, int16HexFixed, int16BE
  , int16LE, int32Dec, int32HexFixed, int32BE, int32LE, int64Dec, int64HexFixed, int64BE, int64LE
  , word8Dec, word8Hex, word8HexFixed, word8, word16Dec, word16Hex, word16HexFixed, word16BE
  , word16LE, word32Dec, word32Hex, word32HexFixed, word32BE, word32LE, word64Dec, word64Hex
  , word64HexFixed, word64BE, word64LE, floatDec, floatHexFixed, floatBE, floatLE, doubleDec
  , doubleHexFixed, doubleBE, doubleLE, generic, scientific, standardDefaultPrecision, standard
  , formatFloat, formatDouble
  ) where

import Data.ByteString.Internal qualified as Strict
import Data.ByteString.Lazy.Internal (ByteString)
import Data.Int
import Data.String (IsString (..))
import Data.Word
import Numeric (showEFloat, showFFloat, showFloat, showHex)
import System.IO (Handle)
import Thunkbook.FloatBits
import Thunkbook.Packed (Packed)
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.IO qualified as S
import Prelude hiding (writeFile)

-- | Puts its pieces before the ones that follow.
newtype Builder = Builder ([Packed] -> [Packed])

instance Semigroup Builder where
  Builder first <> Builder second = Builder (\rest -> first (second rest))

instance Monoid Builder where
  mempty = Builder id

instance IsString Builder where
  fromString = stringUtf8

instance Show Builder where
  show = show . toLazyByteString

newtype FloatFormat = FloatFormat (forall a. RealFloat a => a -> ShowS)

toLazyByteString :: Builder -> ByteString
toLazyByteString (Builder pieces) = S.gather (pieces [])

hPutBuilder :: Handle -> Builder -> IO ()
hPutBuilder handle = S.hPut handle . toLazyByteString

writeFile :: FilePath -> Builder -> IO ()
writeFile path = S.writeFile path . toLazyByteString

byteString :: Strict.ByteString -> Builder
byteString bytes = Builder (S.toChunks bytes ++)

lazyByteString :: ByteString -> Builder
lazyByteString bytes = Builder (S.toChunks bytes ++)

byteStringHex :: Strict.ByteString -> Builder
byteStringHex = foldMap word8HexFixed . S.unpack

lazyByteStringHex :: ByteString -> Builder
lazyByteStringHex = foldMap word8HexFixed . S.unpack

char7, char8, charUtf8 :: Char -> Builder
char7 character = string7 [character]
char8 = byteString . S.singleton
charUtf8 character = stringUtf8 [character]

string7, string8, stringUtf8 :: String -> Builder
string7 = string8 . map (\character -> toEnum (fromEnum character `rem` 128))
string8 = lazyByteString . S.pack
stringUtf8 = string8 . concatMap utf8Bytes

intDec :: Int -> Builder
intDec = string8 . show

integerDec :: Integer -> Builder
integerDec = string8 . show

wordDec, wordHex :: Word -> Builder
wordDec = string8 . show
wordHex = hexadecimal 0

int8Dec, int8HexFixed, int8 :: Int8 -> Builder
int8Dec = string8 . show
int8HexFixed = hexadecimal 2 . unsigned 1
int8 = bigEndian 1

int16Dec, int16HexFixed, int16BE, int16LE :: Int16 -> Builder
int16Dec = string8 . show
int16HexFixed = hexadecimal 4 . unsigned 2
int16BE = bigEndian 2
int16LE = littleEndian 2

int32Dec, int32HexFixed, int32BE, int32LE :: Int32 -> Builder
int32Dec = string8 . show
int32HexFixed = hexadecimal 8 . unsigned 4
int32BE = bigEndian 4
int32LE = littleEndian 4

int64Dec, int64HexFixed, int64BE, int64LE :: Int64 -> Builder
int64Dec = string8 . show
int64HexFixed = hexadecimal 16 . unsigned 8
int64BE = bigEndian 8
int64LE = littleEndian 8

word8Dec, word8Hex, word8HexFixed, word8 :: Word8 -> Builder
word8Dec = string8 . show
word8Hex = hexadecimal 0
word8HexFixed = hexadecimal 2 . unsigned 1
word8 = bigEndian 1

word16Dec, word16Hex, word16HexFixed, word16BE, word16LE :: Word16 -> Builder
word16Dec = string8 . show
word16Hex = hexadecimal 0
word16HexFixed = hexadecimal 4 . unsigned 2
word16BE = bigEndian 2
word16LE = littleEndian 2

word32Dec, word32Hex, word32HexFixed, word32BE, word32LE :: Word32 -> Builder
word32Dec = string8 . show
word32Hex = hexadecimal 0
word32HexFixed = hexadecimal 8 . unsigned 4
word32BE = bigEndian 4
word32LE = littleEndian 4

word64Dec, word64Hex, word64HexFixed, word64BE, word64LE :: Word64 -> Builder
word64Dec = string8 . show
word64Hex = hexadecimal 0
word64HexFixed = hexadecimal 16 . unsigned 8
word64BE = bigEndian 8
word64LE = littleEndian 8

floatDec, floatHexFixed, floatBE, floatLE :: Float -> Builder
floatDec = string8 . show
floatHexFixed = word32HexFixed . castFloatToWord32
floatBE = word32BE . castFloatToWord32
floatLE = word32LE . castFloatToWord32

doubleDec, doubleHexFixed, doubleBE, doubleLE :: Double -> Builder
doubleDec = string8 . show
doubleHexFixed = word64HexFixed . castDoubleToWord64
doubleBE = word64BE . castDoubleToWord64
doubleLE = word64LE . castDoubleToWord64

generic, scientific, standardDefaultPrecision :: FloatFormat
generic = FloatFormat showFloat
scientific = FloatFormat (showEFloat Nothing)
standardDefaultPrecision = FloatFormat (showFFloat Nothing)

standard :: Int -> FloatFormat
standard places = FloatFormat (showFFloat (Just places))

formatFloat :: FloatFormat -> Float -> Builder
formatFloat (FloatFormat shown) number = string8 (shown number "")

formatDouble :: FloatFormat -> Double -> Builder
formatDouble (FloatFormat shown) number = string8 (shown number "")

-- | Unlike text, a builder lets a surrogate through.
utf8Bytes :: Char -> String
utf8Bytes character
  | code < 0x80 = [character]
  | code < 0x800 = sequenceOf 0xC0 1
  | code < 0x10000 = sequenceOf 0xE0 2
  | otherwise = sequenceOf 0xF0 3
  where
    code = fromEnum character
    sixBits place = code `quot` 64 ^ (place :: Int) `rem` 64
    sequenceOf lead more =
      map toEnum (lead + sixBits more : [0x80 + sixBits place | place <- [more - 1, more - 2 .. 0]])

-- | A number of so many bytes, in two's complement.
unsigned :: Integral a => Int -> a -> Integer
unsigned bytes number = toInteger number `mod` 256 ^ bytes

-- | With at least so many digits.
hexadecimal :: Integral a => Int -> a -> Builder
hexadecimal width number = string8 (replicate (width - length digits) '0' ++ digits)
  where
    digits = showHex (toInteger number) ""

bigEndian, littleEndian :: Integral a => Int -> a -> Builder
bigEndian count = byteString . S.pack . reverse . lowBytes count
littleEndian count = byteString . S.pack . lowBytes count

lowBytes :: Integral a => Int -> a -> [Word8]
lowBytes count = map fromInteger . take count . iterate (`div` 256) . toInteger
