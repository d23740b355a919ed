-- | Reading numbers from the start of strict or lazy text.
module Thunkbook.Sequence.Read (decimal, hexadecimal, signed, rational, double) where

import Data.Bifunctor (first)
import Data.Char (digitToInt, isDigit, isHexDigit)
import Data.Ratio ((%))
import Thunkbook.Sequence (Sequence)
import Thunkbook.Sequence qualified as S
import Thunkbook.Sequence.Elements qualified as S
import Thunkbook.Sequence.Search qualified as S

type Reader s a = s -> Either String (a, s)

decimal, hexadecimal :: (Sequence s, Integral a) => Reader s a
decimal = digitsOf 10 isDigit "digit"
hexadecimal text = digitsOf 16 isHexDigit "hexadecimal digit" (if hasPrefix then S.drop 2 text else text)
  where
    hasPrefix = S.unpack (S.take 2 text) `elem` ["0x", "0X"]

digitsOf :: (Sequence s, Integral a) => a -> (Char -> Bool) -> String -> Reader s a
digitsOf base isWanted wanted text = case S.span isWanted text of
  (digits, after)
    | S.null digits -> Left ("input does not start with a " ++ wanted)
    | otherwise -> Right (S.foldl' (\total digit -> base * total + fromIntegral (digitToInt digit)) 0 digits, after)

signed :: (Sequence s, Num a) => Reader s a -> Reader s a
signed unsigned text = case S.uncons text of
  Just ('-', after) -> first negate <$> unsigned after
  Just ('+', after) -> unsigned after
  _ -> unsigned text

rational :: (Sequence s, Fractional a) => Reader s a
rational = floating (\whole fraction scale -> fromRational (whole % 1 + fraction % scale))

-- | Quicker than 'rational', and not always correctly rounded.
double :: Sequence s => Reader s Double
double = floating (\whole fraction scale -> fromInteger whole + fromInteger fraction / fromInteger scale)

-- | The function takes the whole part, and the numerator and denominator of the fraction.
floating :: (Sequence s, Fractional a) => (Integer -> Integer -> Integer -> a) -> Reader s a
floating combine = signed $ \text -> do
  (whole, afterWhole) <- decimal text
  let (fraction, afterFraction) = optionally "." decimal afterWhole
      places = S.length (S.takeWhile isDigit (S.drop 1 afterWhole))
      (power, after) = optionally "eE" (signed decimal) afterFraction
      mantissa = if fraction == 0 then fromInteger whole else combine whole fraction (10 ^ places)
  Right (if power == 0 then mantissa else mantissa * 10 ^^ (power :: Int), after)

-- | A number after one of the marks. Failing that, 0 and the text untouched.
optionally :: (Sequence s, Num a) => String -> Reader s a -> s -> (a, s)
optionally marks number text = case S.uncons text of
  Just (mark, after) | mark `elem` marks, Right found <- number after -> found
  _ -> (0, text)
