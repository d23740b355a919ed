-- | Reading a number from the start of a text.
module Data.Text.Read
  ( Reader, decimal, double, hexadecimal, rational, signed
  ) where

import Data.Text.Internal (Text)
import Thunkbook.Sequence.Read qualified as S

type Reader a = Text -> Either String (a, Text)

decimal :: Integral a => Reader a
decimal = S.decimal

double :: Reader Double
double = S.double

hexadecimal :: Integral a => Reader a
hexadecimal = S.hexadecimal

rational :: Fractional a => Reader a
rational = S.rational

signed :: Num a => Reader a -> Reader a
signed = S.signed
