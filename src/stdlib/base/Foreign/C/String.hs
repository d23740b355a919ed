-- | Strings in raw memory: as UTF-8, as one byte for each character (A), or as wide characters (W).
module Foreign.C.String
  ( CString, CStringLen, peekCString, peekCStringLen, newCString, newCStringLen, withCString, withCStringLen
  , peekCAString, peekCAStringLen, newCAString, newCAStringLen, withCAString, withCAStringLen
  , CWString, CWStringLen, peekCWString, peekCWStringLen, newCWString, newCWStringLen, withCWString, withCWStringLen
  , castCharToCChar, castCCharToChar, castCharToCUChar, castCUCharToChar, castCharToCSChar, castCSCharToChar
  ) where

import Data.ByteString qualified as Bytes
import Data.Text qualified as Text
import Data.Text.Encoding (decodeUtf8With, encodeUtf8)
import Data.Text.Encoding.Error (ignore)
import Foreign.Marshal.Array
import Foreign.Ptr
import Foreign.Storable
import Thunkbook.Public.Foreign.C.Types

type CString = Ptr CChar

type CStringLen = (Ptr CChar, Int)

type CWString = Ptr CWchar

type CWStringLen = (Ptr CWchar, Int)

castCharToCChar :: Char -> CChar
castCharToCChar = fromIntegral . fromEnum

castCCharToChar :: CChar -> Char
castCCharToChar byte = toEnum (fromIntegral byte `mod` 256)

castCharToCUChar :: Char -> CUChar
castCharToCUChar = fromIntegral . fromEnum

castCUCharToChar :: CUChar -> Char
castCUCharToChar byte = toEnum (fromIntegral byte `mod` 256)

castCharToCSChar :: Char -> CSChar
castCharToCSChar = fromIntegral . fromEnum

castCSCharToChar :: CSChar -> Char
castCSCharToChar byte = toEnum (fromIntegral byte `mod` 256)

toUtf8 :: String -> [CChar]
toUtf8 = map fromIntegral . Bytes.unpack . encodeUtf8 . Text.pack

-- | Bytes that are not UTF-8 are dropped.
fromUtf8 :: [CChar] -> String
fromUtf8 = Text.unpack . decodeUtf8With ignore . Bytes.pack . map fromIntegral

toWide :: String -> [CWchar]
toWide = map (fromIntegral . fromEnum)

fromWide :: [CWchar] -> String
fromWide = map (toEnum . fromIntegral)

newWithLength :: Storable a => [a] -> IO (Ptr a, Int)
newWithLength units = (,length units) <$> newArray units

lendWithLength :: Storable a => [a] -> ((Ptr a, Int) -> IO b) -> IO b
lendWithLength units use = withArray units (use . (,length units))

-- UTF-8

peekCString :: CString -> IO String
peekCString = fmap fromUtf8 . peekArray0 0

peekCStringLen :: CStringLen -> IO String
peekCStringLen (pointer, count) = fromUtf8 <$> peekArray count pointer

newCString :: String -> IO CString
newCString = newArray0 0 . toUtf8

newCStringLen :: String -> IO CStringLen
newCStringLen = newWithLength . toUtf8

withCString :: String -> (CString -> IO a) -> IO a
withCString = withArray0 0 . toUtf8

withCStringLen :: String -> (CStringLen -> IO a) -> IO a
withCStringLen = lendWithLength . toUtf8

-- One byte for each character

peekCAString :: CString -> IO String
peekCAString = fmap (map castCCharToChar) . peekArray0 0

peekCAStringLen :: CStringLen -> IO String
peekCAStringLen (pointer, count) = map castCCharToChar <$> peekArray count pointer

newCAString :: String -> IO CString
newCAString = newArray0 0 . map castCharToCChar

newCAStringLen :: String -> IO CStringLen
newCAStringLen = newWithLength . map castCharToCChar

withCAString :: String -> (CString -> IO a) -> IO a
withCAString = withArray0 0 . map castCharToCChar

withCAStringLen :: String -> (CStringLen -> IO a) -> IO a
withCAStringLen = lendWithLength . map castCharToCChar

-- Wide characters

peekCWString :: CWString -> IO String
peekCWString = fmap fromWide . peekArray0 0

peekCWStringLen :: CWStringLen -> IO String
peekCWStringLen (pointer, count) = fromWide <$> peekArray count pointer

newCWString :: String -> IO CWString
newCWString = newArray0 0 . toWide

newCWStringLen :: String -> IO CWStringLen
newCWStringLen = newWithLength . toWide

withCWString :: String -> (CWString -> IO a) -> IO a
withCWString = withArray0 0 . toWide

withCWStringLen :: String -> (CWStringLen -> IO a) -> IO a
withCWStringLen = lendWithLength . toWide
