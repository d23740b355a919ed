{-# LANGUAGE OverloadedStrings #-}
import Control.Monad (replicateM)
import Control.Monad.State
import Data.Bits
import qualified Data.ByteString as BS
import qualified Data.ByteString.Builder as BB
import qualified Data.ByteString.Lazy as BL
import Data.Int (Int64)
import Data.Text (Text)
import Data.Text.Encoding
import Data.Word

type Get = StateT BS.ByteString (Either String)

class Wire a where
  enc :: a -> BB.Builder
  dec :: Get a

instance Wire Word64 where
  enc n | n < 0x80 = BB.word8 (fromIntegral n)
        | otherwise = BB.word8 (fromIntegral n `setBit` 7) <> enc (n `shiftR` 7)
  dec = do
    b <- StateT (maybe (Left "out of bytes") Right . BS.uncons)
    if testBit b 7 then (\hi -> hi `shiftL` 7 .|. fromIntegral (clearBit b 7)) <$> dec else pure (fromIntegral b)

instance Wire Int64 where
  enc n = enc @Word64 (fromIntegral ((n `shiftL` 1) `xor` (n `shiftR` 63)))
  dec = (\w -> fromIntegral (w `shiftR` 1) `xor` negate (fromIntegral (w .&. 1))) <$> dec @Word64

instance Wire Text where
  enc t = let b = encodeUtf8 t in enc @Word64 (fromIntegral (BS.length b)) <> BB.byteString b
  dec = dec @Word64 >>= state . BS.splitAt . fromIntegral >>= either (const (lift (Left "bad utf-8"))) pure . decodeUtf8'

instance Wire a => Wire [a] where
  enc xs = enc @Word64 (toEnum (length xs)) <> foldMap enc xs
  dec = dec @Word64 >>= flip replicateM dec . fromEnum

roundTrip :: forall a. (Wire a, Show a) => a -> IO ()
roundTrip a = do
  let bytes = BL.toStrict (BB.toLazyByteString (enc a))
  print (BB.toLazyByteString (BB.byteStringHex bytes), bytes)
  print (runStateT (dec @a) bytes, evalStateT (dec @a) (BS.dropEnd 1 bytes))

main :: IO ()
main = do
  roundTrip (300 :: Word64)
  roundTrip [0, -1, 64, minBound, maxBound :: Int64]
  roundTrip ["hi", "naïve ☃" :: Text]
