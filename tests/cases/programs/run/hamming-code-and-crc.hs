import Data.Bits
import Data.Char (chr, ord)
import Data.List (foldl')
import Data.List.Split (chunksOf)
import Data.Word
import Text.Printf

toBits :: Int -> Int -> [Bool]
toBits w n = map (testBit n) [w - 1, w - 2 .. 0]

fromBits :: [Bool] -> Int
fromBits = foldl' (\a b -> a `shiftL` 1 .|. fromEnum b) 0

encode :: [Bool] -> [Bool]
encode [a, b, c, d] = [a `xor` b `xor` d, a `xor` c `xor` d, a, b `xor` c `xor` d, b, c, d]

decode :: [Bool] -> (Int, [Bool])
decode block = (syndrome, [bit' /= (i == syndrome) | (i, bit') <- numbered, popCount i > 1])
  where numbered = zip [1 ..] block
        syndrome = foldr xor 0 [i | (i, True) <- numbered]

crc16 :: String -> Word16
crc16 = foldl' byte 0xFFFF
  where byte c ch = iterate shift1 (c `xor` (fromIntegral (ord ch) `shift` 8)) !! 8
        shift1 c | c `testBit` 15 = (c `shift` 1) `xor` 0x1021
                 | otherwise = c `shift` 1

main :: IO ()
main = do
  let message = "Parity!"
      sent = concatMap encode (chunksOf 4 (concatMap (toBits 8 . ord) message))
      noisy every = [b /= (i `mod` every == 0) | (i, b) <- zip [1 :: Int ..] sent]
  putStrLn (unwords (map (printf "%07b" . fromBits) (take 6 (chunksOf 7 sent))))
  flip mapM_ [200, 9, 5] $ \every -> do
    let (fixes, nibbles) = unzip (map decode (chunksOf 7 (noisy every)))
        got = map (chr . fromBits) (chunksOf 8 (concat nibbles))
    printf "%-28s crc %#06x %s\n" (show got) (crc16 got) (show fixes)
  printf "check value %04X\n" (crc16 "123456789")
