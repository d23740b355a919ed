{-# LANGUAGE ViewPatterns, BinaryLiterals #-}
import Data.Bits
import Data.Int
import Data.List (foldl', intercalate)
import Data.List.Split (splitOn)
import Data.Word
import Numeric (showHex)
import Text.Printf
import Text.Read (readMaybe)

newtype IP = IP Word32 deriving (Eq, Ord, Enum, Bounded)

instance Show IP where
  show (IP w) = intercalate "." [show (fromIntegral (w `shiftR` s) :: Word8) | s <- [24, 16 .. 0]]

cidr :: String -> Maybe (IP, Int)
cidr (splitOn "/" -> [traverse readMaybe . splitOn "." -> Just os, readMaybe -> Just n])
  | length os == 4, all (< 256) os, n <= 32 = Just (IP (foldl' (\a o -> a `shiftL` 8 .|. o) 0 os), n)
cidr _ = Nothing

xorshift :: Word64 -> Word64
xorshift = f (`shiftL` 17) . f (`shiftR` 7) . f (`shiftL` 13) where f g v = v `xor` g v

uuid :: Word64 -> String
uuid a = printf "%08x-%04x-%04x-%04x-%012x" (a `shiftR` 32) (a `shiftR` 16 .&. 0xffff)
  (a .&. 0xfff .|. 0x4000) (b `shiftR` 50 .|. 0b1000000000000000) (b .&. (bit 48 - 1))
  where b = xorshift a

main :: IO ()
main = do
  mapM_ (putStrLn . maybe "invalid" describe . cidr) ["192.168.1.77/26", "10.0.0.1/8", "1.2.3.256/8", "8.8.8.8/0", "x"]
  mapM_ (putStrLn . uuid) (take 3 (drop 3 (iterate xorshift 88172645463325252)))
  print (take 3 [IP 0xC0A800FE ..], maxBound :: IP)
  print (fromIntegral (0xC0A800FE :: Word32) :: Int32, showHex (rotateL (0x81 :: Word8) 1) "", byteSwap16 0x1234)
  where
    describe :: (IP, Int) -> String
    describe (IP w, n) =
      let m = complement zeroBits `shiftL` (32 - n)
      in printf "%s - %s mask %032b (%d host bits)" (show (IP (w .&. m))) (show (IP (w .|. complement m))) m (countTrailingZeros m)
