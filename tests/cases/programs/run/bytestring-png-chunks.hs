{-# LANGUAGE OverloadedStrings #-}
import qualified Data.ByteString as B
import qualified Data.ByteString.Lazy as L
import Data.ByteString.Builder
import Data.Bits
import Data.Word
import Data.Array.Unboxed
import Data.List (unfoldr)
import Numeric (showHex)

table :: UArray Word8 Word32
table = listArray (0, 255) [iterate f n !! 8 | n <- [0 .. 255]]
  where f c | testBit c 0 = 0xedb88320 `xor` (c `shiftR` 1)
            | otherwise = c `shiftR` 1

crc :: B.ByteString -> Word32
crc = complement . B.foldl' (\c b -> table ! (fromIntegral c `xor` b) `xor` (c `shiftR` 8)) maxBound

chunk :: B.ByteString -> B.ByteString -> Builder
chunk ty body = word32BE (fromIntegral (B.length body)) <> byteString ty <> byteString body <> word32BE (crc (ty <> body))

be :: Num a => B.ByteString -> a
be = B.foldl (\a b -> a * 256 + fromIntegral b) 0 . B.take 4

chunks = unfoldr $ \s -> if B.null s then Nothing else
  let (payload, rest) = B.splitAt (4 + be s) (B.drop 4 s)
  in Just ((B.splitAt 4 payload, crc payload == be rest), B.drop 4 rest)

main :: IO ()
main = do
  let file = L.toStrict . toLazyByteString $ chunk "tEXt" "Title\0Owl" <> chunk "gAMA" (B.pack [0, 0, 177, 143]) <> chunk "IEND" ""
  print file
  mapM_ print (chunks file)
  mapM_ print (chunks (B.map (\b -> if b == 79 then 111 else b) file))
  putStrLn (showHex (crc "123456789") "")
  print (toLazyByteString (byteStringHex (B.takeEnd 8 file) <> char7 ' ' <> intDec (B.count 0 file)))
