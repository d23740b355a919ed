import Control.Monad (forM_)
import Data.Array.Unboxed
import qualified Data.ByteString as B
import qualified Data.ByteString.Char8 as C
import Data.Ord (clamp)
import Data.Word (Word8)
import System.IO

type Image = UArray (Int, Int) Word8

writePGM :: FilePath -> Image -> IO ()
writePGM path img = withBinaryFile path WriteMode $ \h -> do
  let (_, (r, c)) = bounds img
  hPutStr h ("P5\n" ++ show (c + 1) ++ " " ++ show (r + 1) ++ "\n255\n")
  B.hPut h (B.pack (elems img))

readPGM :: FilePath -> IO Image
readPGM path = do
  h <- openBinaryFile path ReadMode
  "P5" <- hGetLine h
  [w, ht] <- map read . words <$> hGetLine h
  _ <- C.hGetLine h
  body <- B.hGet h (w * ht)
  (,) <$> hFileSize h <*> hIsEOF h >>= print
  hClose h
  return $ listArray ((0, 0), (ht - 1, w - 1)) (B.unpack body)

convolve :: [[Float]] -> Image -> Image
convolve k img = array b [(p, pixel p) | p <- indices img]
  where
    b@(_, (mr, mc)) = bounds img
    pixel (r, c) = round . clamp (0, 255) $ sum
      [ w * fromIntegral (img ! (clamp (0, mr) (r + i), clamp (0, mc) (c + j))) | (i, ws) <- zip [-1 ..] k, (j, w) <- zip [-1 ..] ws ]

main :: IO ()
main = do
  let b = ((0, 0), (6, 15))
  writePGM "disc.pgm" (listArray b [if 4 * (r - 3) ^ 2 + (c - 8) ^ 2 < 26 then 255 else 10 | (r, c) <- range b])
  img <- readPGM "disc.pgm"
  forM_ [id, convolve (replicate 3 (replicate 3 (1 / 9))), convolve [[0, -1, 0], [-1, 4, -1], [0, -1, 0]], amap (+ 100)] $ \f -> do
    let out = f img
    forM_ [0 .. 6] $ \r -> putStrLn [" .:+*#" !! fromIntegral (out ! (r, c) `div` 43) | c <- [0 .. 15]]
    print (sum (elems out), sum (map toInteger (elems out)))
