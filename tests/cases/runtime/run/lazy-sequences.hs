{-# LANGUAGE OverloadedStrings #-}
import qualified Data.ByteString.Builder as Builder
import qualified Data.ByteString.Char8 as C
import qualified Data.ByteString.Lazy as BL
import qualified Data.ByteString.Lazy.Char8 as LC
import Data.Char
import qualified Data.Text as T
import qualified Data.Text.Lazy as L
import qualified Data.Text.Lazy.Builder as TB
import qualified Data.Text.Lazy.Builder.Int as TB
import qualified Data.Text.Lazy.Encoding as LE
import qualified Data.Text.Lazy.IO as LIO

-- Every way of cutting a text into chunks of one size.
chunkings :: T.Text -> [L.Text]
chunkings text = [L.fromChunks (T.chunksOf size text) | size <- [1 .. T.length text]]

same :: (Eq a, Show a) => (L.Text -> a) -> IO ()
same f = let results = map f (chunkings " ab\x1F600::c d:\n::e\x1F600 ") in print (head results, all (== head results) results)

main :: IO ()
main = do
  same (L.splitOn "::")
  same (L.breakOn "\x1F600:")
  same (\t -> (L.words t, L.lines t, L.strip t, L.reverse t, L.init t, L.last t))
  same (\t -> (L.splitAt 4 t, L.takeEnd 3 t, L.dropEnd 3 t, L.index t 3, L.length t, L.span (/= ':') t))
  same (\t -> (L.isPrefixOf " ab" t, L.isSuffixOf "e\x1F600 " t, L.replace ":" "" t, L.count "::" t, compare t " ab\xFFFF"))
  same (\t -> LE.decodeUtf8 (BL.fromChunks (map C.singleton (LC.unpack (LE.encodeUtf8 t)))))

  let endless = L.cycle "one two\n"
  print (take 3 (L.words endless), take 2 (L.lines (L.toUpper endless)), L.take 5 (L.filter isAlpha endless))
  print (fst (L.breakOn "two" endless), L.take 3 (L.pack (repeat 'x')), L.take 3 (L.iterate succ 'a'), endless > "one")
  print (L.take 9 (TB.toLazyText (foldMap TB.decimal [8 :: Int ..])), BL.take 4 (Builder.toLazyByteString (foldMap Builder.intDec [9 ..])))
  print (BL.length (BL.replicate 100000 1), BL.take 2 (BL.repeat 65), LC.readInt (LC.fromChunks ["-1", "23", " x"]))
  print (C.readInt "+12x", C.readInt "99999999999999999999", C.readInteger "-12345678901234567890123456789012345 ")
  print (C.pack "\955", C.split ',' ",a,", C.split ',' "", C.elemIndices 'a' "banana", C.elemIndexEnd 'n' "banana", C.sort "banana")
  print (C.breakSubstring "na" "banana", C.spanEnd isDigit "ab12", C.count 'a' "banana", C.findIndexEnd (< 'b') "banana!x")
  print . Builder.toLazyByteString $
    mconcat [Builder.word16BE 258, Builder.int32LE (-2), Builder.stringUtf8 "é\x1F600", Builder.doubleBE 1.5, Builder.floatLE 1e-40]
      <> mconcat [Builder.int8HexFixed (-1), Builder.wordHex 255, Builder.byteStringHex "az", Builder.doubleDec 0.05]
  LIO.interact (L.unlines . map L.reverse . take 2 . L.lines)
