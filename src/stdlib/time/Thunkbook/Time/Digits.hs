-- | The numbers in dates and times, as text.
module Thunkbook.Time.Digits where

import Data.Char (isDigit)
import Data.Fixed (Fixed (..), Pico)
import Data.List (dropWhileEnd)
import Text.ParserCombinators.ReadP

clip :: Ord a => a -> a -> a -> a
clip low high = max low . min high

within :: Ord a => a -> a -> a -> Maybe a
within low high value = if value >= low && value <= high then Just value else Nothing

padLeft :: Int -> Char -> String -> String
padLeft width filler text = replicate (width - length text) filler ++ text

-- | With at least so many digits, after any sign.
zeroPadded :: Integral a => Int -> a -> String
zeroPadded width number = ['-' | number < 0] ++ padLeft width '0' (show (abs (toInteger number)))

-- | The twelve digits after the point.
fractionDigits :: Pico -> String
fractionDigits (MkFixed picoseconds) = zeroPadded 12 (abs picoseconds `rem` 10 ^ (12 :: Int))

trimZeros :: String -> String
trimZeros = dropWhileEnd (== '0')

-- | Puts a point before digits, if there are any.
afterPoint :: String -> String
afterPoint digits = if null digits then "" else '.' : digits

-- | Seconds with so many digits before the point, and no more than are needed after it.
showSeconds :: Int -> Pico -> String
showSeconds width seconds =
  ['-' | seconds < 0]
    ++ zeroPadded width (truncate (abs seconds) :: Integer)
    ++ afterPoint (trimZeros (fractionDigits seconds))

digitsP :: Num a => Int -> ReadP a
digitsP width = fromInteger . read <$> count width (satisfy isDigit)

naturalP :: Num a => ReadP a
naturalP = fromInteger . read <$> munch1 isDigit

signedP :: Num a => ReadP a -> ReadP a
signedP unsigned = (negate <$> (char '-' *> unsigned)) <++ (optional (char '+') *> unsigned)

-- | The value of the digits after a point.
fractionOf :: String -> Pico
fractionOf digits = MkFixed (read (take 12 (digits ++ repeat '0')))

-- | A point and digits, or nothing.
fractionP :: ReadP Pico
fractionP = (fractionOf <$> (char '.' *> munch1 isDigit)) <++ pure 0

-- | Fails where a check has.
validP :: ReadP (Maybe a) -> ReadP a
validP parser = parser >>= maybe pfail pure

-- | For an instance of 'Read'.
reading :: ReadP a -> Int -> ReadS a
reading parser _ = readParen False (readP_to_S (skipSpaces *> parser))
