{-# LANGUAGE UnicodeSyntax #-}
import Data.Char
import Data.List (dropWhileEnd, group)
import Data.Bits
import Text.Printf

slug ∷ String → String
slug = trim . concatMap squash . group . map keep . filter (not . isMark)
  where
    keep c | isAlphaNum c = toLower c | otherwise = '-'
    squash g@('-' : _) = take 1 g
    squash g = g
    trim = dropWhileEnd (== '-') . dropWhile (== '-')

utf8 ∷ Char → [Int]
utf8 (c) | n < 0x80 = [n]
         | n < 0x800 = [0xC0 .|. n ≫ 6, low n]
         | n < 0x10000 = [0xE0 .|. n ≫ 12, low (n ≫ 6), low n]
         | otherwise = (0xF0 .|. n ≫ 18) : [low (n ≫ k) | k ← [12, 6, 0]]
  where n = ord c
        low x = 0x80 .|. x .&. 0x3F

infixl 8 ≫
(≫) ∷ Int → Int → Int
(≫) = shiftR

main ∷ IO ()
main = do
  let títulos = ["  ¿Qué PASÓ en 1999?", "Ελληνικά — ΓΕΙΑ", "cafe\769 & co. 🎉", "Straße №5"]
  mapM_ (putStrLn . slug) títulos
  print títulos
  mapM_ (\c → printf "U+%04X %-18s %s\n" (ord c) (show (generalCategory c)) (unwords (map (printf "%02x") (utf8 c)))) "aÑ€½中🎉\t"
  print ("\1234\&5", "\SO\&H", '\DEL', map toUpper "ßÿ", map digitToInt "fA7")
