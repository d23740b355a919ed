{-# LANGUAGE BinaryLiterals #-}
import Data.Bits
import Data.Word
import Data.Int
import Numeric (showHex, showBin, showOct)
import Text.Printf

newtype Board = Board Word64 deriving (Eq, Bits, FiniteBits, Num)

instance Show Board where
  show b = unlines [[if testBit b (8 * r + f) then 'N' else '.' | f <- [0 .. 7]] | r <- [7, 6 .. 0]]

jumps :: Board -> Board
jumps b = foldr1 (.|.) [shift (b .&. m) s | (m, ss) <- moves, s <- ss]
  where
    fileA = 0x0101010101010101
    without = complement . foldr ((.|.) . shiftL fileA) zeroBits
    moves = [(without [0], [15, -17]), (without [7], [17, -15]), (without [0, 1], [6, -10]), (without [6, 7], [10, -6])]

squares :: Board -> [String]
squares 0 = []
squares b = [['a' ..] !! f, ['1' ..] !! r] : squares (b .&. (b - 1))
  where (r, f) = countTrailingZeros b `divMod` 8

main :: IO ()
main = do
  let reach = iterate (\b -> b .|. jumps b) (bit 0)
  putStr (show (reach !! 2))
  print (squares (jumps (bit 63 .|. bit 27)))
  print (map popCount (take 8 reach))
  let Board w = reach !! 4
  putStrLn (showHex w " " ++ showHex (byteSwap64 w) " " ++ showOct (w .&. 0o777) " " ++ showBin (w `shiftR` 56) "")
  print (fromIntegral w :: Int8, fromIntegral w :: Int32, fromIntegral (complement w) :: Int64, w * w)
  printf "%#b %#x %08b\n" (0b1010 :: Int) (rotateR w 12) (fromIntegral w :: Word8)
  print (toIntegralSized w :: Maybe Word16, shiftR (-9 :: Int16) 1, abs (minBound :: Int8))
