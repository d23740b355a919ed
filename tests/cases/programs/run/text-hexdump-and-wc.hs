{-# LANGUAGE OverloadedStrings, BangPatterns #-}
import qualified Data.ByteString as BS
import Data.Char
import Data.List (unfoldr)
import qualified Data.Text as T
import qualified Data.Text.Encoding as E
import Data.Text.Encoding.Error (lenientDecode)
import qualified Data.Text.IO as T
import Numeric (showHex)

data Counts = Counts { nLines, nWords, nChars :: !Int } deriving Show

wc :: T.Text -> Counts
wc = fst . T.foldl' step (Counts 0 0 0, True)
  where step (Counts l w c, !gap) ch = (Counts (l + fromEnum (ch == '\n')) (w + fromEnum (gap && not (isSpace ch))) (c + 1), isSpace ch)

hexdump :: BS.ByteString -> T.Text
hexdump = T.unlines . zipWith row [0 :: Int, 12 ..] . unfoldr (\b -> if BS.null b then Nothing else Just (BS.splitAt 12 b))
  where
    hex :: Integral a => Int -> a -> T.Text
    hex w n = T.justifyRight w '0' (T.pack (showHex (toInteger n) ""))
    row off b = T.concat
      [ hex 4 off, "  ", T.justifyLeft 36 ' ' (T.unwords (map (hex 2) (BS.unpack b)))
      , "|", E.decodeLatin1 (BS.map (\c -> if c >= 32 && c < 127 then c else 46) b), "|" ]

main :: IO ()
main = do
  bytes <- BS.getContents
  let text = E.decodeUtf8 bytes
  print (wc text, BS.length bytes)
  T.putStr (hexdump bytes)
  print (T.filter (not . isAscii) text)
  print (E.decodeUtf8With lenientDecode (BS.take 3 bytes))
  print (BS.unpack (E.encodeUtf16BE (T.takeEnd 2 text)))
  print (T.partition isUpper (T.take 12 text), T.findIndex (== '€') text, T.commonPrefixes text "Grün")
