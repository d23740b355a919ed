import Data.Bits
import Data.List (foldl')
import Data.Word

xorshift :: Word32 -> Word32
xorshift a = let b = a `xor` (a `shiftL` 13); c = b `xor` (b `shiftR` 17) in c `xor` (c `shiftL` 5)

fnv :: [Word8] -> Word64
fnv = foldl' (\h byte -> (h `xor` fromIntegral byte) * 1099511628211) 14695981039346656037

congruential :: Int -> Int
congruential s = s * 6364136223846793005 + 1442695040888963407

main :: IO ()
main = do
  let noise = iterate xorshift 2463534242
  print (sum (map popCount (take 1000000 noise)))
  print (fnv (map fromIntegral (take 700000 (iterate xorshift 1))))
  print (foldl' (\total s -> total + (s `shiftR` 33) .&. 255) 0 (take 700000 (iterate congruential 1)))
