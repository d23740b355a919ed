-- | Showing and reading numbers in chosen styles and bases.
module Numeric
  ( showSigned, showIntAtBase, showInt, showBin, showHex, showOct
  , showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt, showFloat, showHFloat, floatToDigits
  , readSigned, readInt, readBin, readDec, readOct, readHex, readFloat, lexDigits, fromRat, Floating (..)
  ) where

import GHC.Float
import GHC.Read (lexDigits)
import GHC.Show (intToDigit)
import Text.ParserCombinators.ReadP (readP_to_S)
import Text.Read.Lex qualified as Lex
import Thunkbook.FloatStyles

-- Showing

showSigned :: Real a => (a -> ShowS) -> Int -> a -> ShowS
showSigned showPositive precedence x
  | x < 0 = showParen (precedence > 6) (showChar '-' . showPositive (negate x))
  | otherwise = showPositive x

showIntAtBase :: Integral a => a -> (Int -> Char) -> a -> ShowS
showIntAtBase base toDigit number
  | base <= 1 = refuse "unsupported base" base
  | number < 0 = refuse "negative number" number
  | otherwise = go number
  where
    refuse what x =
      errorWithoutStackTrace ("Numeric.showIntAtBase: applied to " ++ what ++ " " ++ show (toInteger x))
    go n rest = case quotRem n base of
      (0, digit) -> toDigit (fromIntegral digit) : rest
      (higher, digit) -> go higher (toDigit (fromIntegral digit) : rest)

showInt, showBin, showOct, showHex :: Integral a => a -> ShowS
showInt number
  | number < 0 = errorWithoutStackTrace "Numeric.showInt: can't show negative numbers"
  | otherwise = shows (toInteger number)
showBin = showIntAtBase 2 intToDigit
showOct = showIntAtBase 8 intToDigit
showHex = showIntAtBase 16 intToDigit

showEFloat, showFFloat, showGFloat, showFFloatAlt, showGFloatAlt :: RealFloat a => Maybe Int -> a -> ShowS
showEFloat places = showString . formatFloat Scientific False places
showFFloat places = showString . formatFloat Positional False places
showGFloat places = showString . formatFloat General False places
showFFloatAlt places = showString . formatFloat Positional True places
showGFloatAlt places = showString . formatFloat General True places

showHFloat :: RealFloat a => a -> ShowS
showHFloat x
  | isNaN x = showString "NaN"
  | x < 0 || isNegativeZero x = showChar '-' . showHFloat (negate x)
  | isInfinite x = showString "Infinity"
  | x == 0 = showString "0x0p+0"
  | otherwise = showString ("0x1" ++ ['.' | not (null fraction)] ++ fraction ++ "p") . shows (power - 1)
  where
    (bits, power) = floatToDigits 2 x
    fraction = nibbles (drop 1 bits)
    nibbles rest
      | all (== 0) rest = []
      | otherwise = intToDigit (sum (zipWith (*) [8, 4, 2, 1] rest)) : nibbles (drop 4 rest)

-- Reading

readSigned :: Real a => ReadS a -> ReadS a
readSigned readPositive = readParen False (\input -> positive input ++ negative input)
  where
    positive input = [(x, rest) | (token, rest) <- lex input, (x, "") <- readPositive token]
    negative input = [(negate x, rest) | ("-", after) <- lex input, (x, rest) <- positive after]

readInt :: Num a => a -> (Char -> Bool) -> (Char -> Int) -> ReadS a
readInt base isValid value = readP_to_S (Lex.readIntP base isValid value)

readBin, readOct, readDec, readHex :: (Eq a, Num a) => ReadS a
readBin = readP_to_S Lex.readBinP
readOct = readP_to_S Lex.readOctP
readDec = readP_to_S Lex.readDecP
readHex = readP_to_S Lex.readHexP

readFloat :: RealFrac a => ReadS a
readFloat input =
  [(fromRational (Lex.numberToRational number), rest) | (Lex.Number number, rest) <- readP_to_S Lex.lex input]

fromRat :: RealFloat a => Rational -> a
fromRat = fromRational
