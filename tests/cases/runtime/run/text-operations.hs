{-# LANGUAGE OverloadedStrings #-}
import Control.Exception
import Data.Char
import Data.List (sort)
import qualified Data.Text as T
import qualified Data.Text.Encoding as E
import qualified Data.Text.Encoding.Error as E
import qualified Data.Text.Read as R
import Text.Printf

try' :: Show a => a -> IO ()
try' value = (evaluate value >>= print) `catch` \(ErrorCall message) -> putStrLn ("! " ++ message)

main :: IO ()
main = do
  let t = "a\x1F600\&b\x1F601" :: T.Text
  print (T.length t, T.reverse t, T.take 2 t, T.drop 2 t, T.takeEnd 1 t, T.dropEnd 1 t, T.index t 3)
  print (T.uncons (T.drop 1 t), T.unsnoc t, T.chunksOf 3 t, T.inits t, T.tails t, T.findIndex (== 'b') t)
  print (T.center 7 '*' t, T.justifyLeft 5 '.' t, T.compareLength t 4, T.map succ t, T.dropWhileEnd (> 'z') t)
  print (sort ["\xFFFF", "\x10000", "", "a", "ab" :: T.Text], T.pack "\xD800", T.map (const '\xDC00') "a")
  print (T.toTitle "hello wORLD o'neil x-y ßa", T.toCaseFold "ßΣς", T.toLower "ΑΣ İ", T.toUpper "straße")
  print (T.splitOn ", " "a, b, , ", T.splitOn "," "", T.split (== ',') "", T.lines "a\r\n\n", T.words " a\xA0\&b\n")
  print (T.breakOn "::" "a::b::c", T.breakOnEnd "::" "a::b::c", T.breakOnAll "aa" "aaaaa", T.breakOnEnd "x" "ab")
  print (T.replace "aa" "b" "aaaaa", T.count "aa" "aaaaa", T.commonPrefixes "abc" "abd", T.stripSuffix "c" "abc")
  print (T.group "aabccc", T.groupBy (<) "1321", T.transpose ["ab", "c"], T.zipWith max "az" "bb", T.strip "\t a b ")
  print (T.mapAccumL (\n c -> (n + 1, chr (ord c + n))) 0 "aaa", T.mapAccumR (\n c -> (n + 1, chr (ord c + n))) 0 "aaa")
  print (T.scanl max 'b' "acb", T.scanr1 min "cab", T.foldr (:) "!" "ab", T.unfoldrN 3 (\c -> Just (c, succ c)) 'a')
  print (T.replicate 3 "ab", T.replicate (-1) "ab", T.take (-1) t, T.splitAt 9 t, T.measureOff 2 t, T.isInfixOf "" "")
  T.spanM (\c -> isLower c <$ putChar c) "abCd" >>= print
  mapM_ try' [T.head "", T.last "", T.maximum "", T.index "a" 3, T.index "a" (-1), T.foldl1' max ""]
  mapM_ try' [T.tail "", T.init "", T.replace "" "" "a"]
  try' (T.splitOn "" "a")
  print (E.encodeUtf8 t, E.encodeUtf16LE t, E.decodeUtf32BE (E.encodeUtf32BE t), E.decodeLatin1 "\x80\xFF")
  print (E.decodeUtf8' "a\255b", E.decodeUtf8Lenient "a\226\130b\240\159", E.decodeUtf8With E.ignore "\xED\xA0\x80\&a\xC0\x80")
  let E.Some first left continue = E.streamDecodeUtf8 "a\226"
  print (first, left, continue "\130\172")
  print (R.decimal "x" :: Either String (Int, T.Text), R.hexadecimal "0xfF." :: Either String (Int, T.Text))
  print (map R.double ["1.e5", "1e+x", "-.5", "-12.50e-1z", "3.007"], R.rational "+1.5E-1z" :: Either String (Rational, T.Text))
  printf "%5s|%s\n" ("ab" :: T.Text) (show (read "\"q\"" :: T.Text))
