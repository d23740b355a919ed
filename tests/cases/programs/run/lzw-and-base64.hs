import qualified Data.ByteString.Char8 as C
import qualified Data.ByteString as B
import qualified Data.Map as M
import Data.Bits
import Data.Word

compress :: C.ByteString -> [Word16]
compress = finish . C.foldl' step (table, C.empty, [])
  where
    table = M.fromList [(B.singleton b, fromIntegral b) | b <- [minBound ..]]
    step (t, w, out) c
      | M.member wc t = (t, wc, out)
      | otherwise = (M.insert wc (fromIntegral (M.size t)) t, C.singleton c, t M.! w : out)
      where wc = C.snoc w c
    finish (t, w, out) = reverse (t M.! w : out)

decompress :: [Word16] -> C.ByteString
decompress codes = B.concat out
  where
    out = map entry codes
    entry c | c < 256 = B.singleton (fromIntegral c)
            | otherwise = let i = fromIntegral c - 256 in B.snoc (out !! i) (firstOf (codes !! (i + 1)))
    firstOf c | c < 256 = fromIntegral c
              | otherwise = firstOf (codes !! (fromIntegral c - 256))

base64 :: B.ByteString -> String
base64 bs
  | B.null bs = ""
  | otherwise = take 4 (take (B.length h + 1) digits ++ "==") ++ base64 t
  where
    (h, t) = B.splitAt 3 bs
    n = B.foldl' (\a b -> a `shiftL` 8 + fromIntegral b) 0 (B.take 3 (h <> B.replicate 2 0))
    digits = [C.index alphabet (n `shiftR` s .&. 63) | s <- [18, 12, 6, 0]]
    alphabet = C.pack (['A' .. 'Z'] ++ ['a' .. 'z'] ++ ['0' .. '9'] ++ "+/")

main :: IO ()
main = C.getContents >>= mapM_ report . C.lines
  where report l = do
          print (compress l)
          C.putStrLn (decompress (compress l))
          putStrLn (base64 l)
          print (C.readInt l, C.elemIndices 'a' l)
