{-# LANGUAGE PatternSynonyms, ViewPatterns, NumericUnderscores, BinaryLiterals #-}
import Data.Bits
import Data.Word
import Text.Printf

newtype Colour = Colour Word32 deriving (Eq)

split :: Colour -> (Word8, Word8, Word8)
split (Colour w) = (byte 16, byte 8, byte 0) where byte = fromIntegral . shiftR w

pattern RGB :: Word8 -> Word8 -> Word8 -> Colour
pattern RGB {red, green, blue} <- (split -> (red, green, blue)) where
  RGB r g b = Colour (foldl (\a x -> a `shiftL` 8 .|. fromIntegral x) 0 [r, g, b])
{-# COMPLETE RGB #-}

pattern Black, Teal :: Colour
pattern Black = Colour 0
pattern Teal = Colour 0x00_80_80

pattern Grey :: Word8 -> Colour
pattern Grey v <- (\(RGB r g b) -> if r == g && g == b then Just r else Nothing -> Just v)

instance Show Colour where
  show Black = "black"
  show Teal = "teal"
  show (Grey v) = "grey" ++ show v
  show (RGB r g b) = printf "#%02x%02X%02x" r g b

naiveMix (RGB a b c) (RGB d e f) = RGB (m a d) (m b e) (m c f) where m x y = (x + y) `div` 2

main :: IO ()
main = do
  print [RGB 0 0 0, RGB 0 128 128, RGB 7 7 7, RGB 250 171 5]
  print (green Teal, (Teal) { red = 128 }, (RGB 1 2 3) { blue = 0b1111 })
  print (naiveMix (RGB 200 10 255) (RGB 100 30 255)) -- overflows!
  print (complement (red Teal), rotateL (0x81 :: Word8) 1, countLeadingZeros (blue Black))
