-- | Parsers of numbers, written once for text and bytes.
module Thunkbook.Attoparsec.Numbers (decimal, hexadecimal, signed, rational, double) where

import Control.Applicative ((<|>))
import Data.Attoparsec.Internal.Types (Chunk (..), Parser)
import Data.Char (digitToInt, isDigit, isHexDigit)
import Data.List (foldl')
import Thunkbook.Attoparsec.Chunks (peekOrFail, satisfying, takeWhile, takeWhile1)
import Prelude hiding (takeWhile)

valueIn :: Num a => a -> String -> a
valueIn base = foldl' (\total digit -> total * base + fromIntegral (digitToInt digit)) 0

decimal, hexadecimal :: (Chunk i, Num a) => Parser i a
decimal = valueIn 10 . characters <$> takeWhile1 isDigit
hexadecimal = valueIn 16 . characters <$> takeWhile1 isHexDigit

oneOf :: Chunk i => String -> Parser i Char
oneOf marks = satisfying "satisfy" (`elem` marks)

signed :: (Chunk i, Num a) => Parser i a -> Parser i a
signed number = (oneOf "-" *> (negate <$> number)) <|> (oneOf "+" *> number) <|> number

-- | Reads a number, and makes its value from its digits and a power of ten.
scientific :: Chunk i => (Integer -> Integer -> a) -> Parser i a
scientific make = do
  next <- peekOrFail
  sign <- if next `elem` "+-" then oneOf "+-" else pure '+'
  whole <- characters <$> takeWhile1 isDigit
  fraction <- (oneOf "." *> (characters <$> takeWhile isDigit)) <|> pure ""
  power <- (oneOf "eE" *> signed decimal) <|> pure 0
  let digits = valueIn 10 (whole ++ fraction)
  pure (make (if sign == '-' then negate digits else digits) (power - toInteger (length fraction)))

rational :: (Chunk i, Fractional a) => Parser i a
rational = scientific (\digits power -> fromRational (fromInteger digits * 10 ^^ power))

-- | Through 'read', which rounds correctly and does not work out a huge power in full.
double :: Chunk i => Parser i Double
double = scientific (\digits power -> read (show digits ++ "e" ++ show power))
