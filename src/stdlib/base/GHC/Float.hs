{-# LANGUAGE NoImplicitPrelude #-}

-- | Floating-point numbers. A 'Float' is computed as a 'Double' and then rounded.
module GHC.Float
  ( Floating (..), RealFloat (..), Double, Float, showFloat, showSignedFloat, floatToDigits
  , float2Double, double2Float, int2Double, int2Float, double2Int, float2Int
  ) where

import Data.Tuple
import GHC.Base
import GHC.Enum
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Show
import Thunkbook.Scalar

infixr 8 **

class Fractional a => Floating a where
  pi :: a
  exp :: a -> a
  log :: a -> a
  sqrt :: a -> a
  (**) :: a -> a -> a
  logBase :: a -> a -> a
  sin :: a -> a
  cos :: a -> a
  tan :: a -> a
  asin :: a -> a
  acos :: a -> a
  atan :: a -> a
  sinh :: a -> a
  cosh :: a -> a
  tanh :: a -> a
  asinh :: a -> a
  acosh :: a -> a
  atanh :: a -> a
  log1p :: a -> a
  expm1 :: a -> a
  log1pexp :: a -> a
  log1mexp :: a -> a

  sqrt x = x ** 0.5
  x ** y = exp (log x * y)
  logBase base x = log x / log base
  tan x = sin x / cos x
  tanh x = sinh x / cosh x
  log1p x = log (1 + x)
  expm1 x = exp x - 1
  log1pexp x = log1p (exp x)
  log1mexp x = log1p (negate (exp x))
  {-# MINIMAL pi, exp, log, sin, cos, asin, acos, atan, sinh, cosh, asinh, acosh, atanh #-}

class (RealFrac a, Floating a) => RealFloat a where
  floatRadix :: a -> Integer
  floatDigits :: a -> Int
  floatRange :: a -> (Int, Int)
  decodeFloat :: a -> (Integer, Int)
  encodeFloat :: Integer -> Int -> a
  exponent :: a -> Int
  significand :: a -> a
  scaleFloat :: Int -> a -> a
  isNaN :: a -> Bool
  isInfinite :: a -> Bool
  isDenormalized :: a -> Bool
  isNegativeZero :: a -> Bool
  isIEEE :: a -> Bool
  atan2 :: a -> a -> a

  exponent x = case decodeFloat x of
    (0, _) -> 0
    (_, power) -> power + floatDigits x
  significand x = encodeFloat (fst (decodeFloat x)) (negate (floatDigits x))
  scaleFloat amount x
    | x == 0 || isNaN x || isInfinite x = x
    | otherwise = encodeFloat mantissa (power + max (negate reach) (min reach amount))
    where
      (mantissa, power) = decodeFloat x
      -- Scaling further changes nothing, and could overflow the exponent.
      reach = 4 * snd (floatRange x)
  atan2 y x
    | x > 0 = atan (y / x)
    | isNaN x || isNaN y = x + y
    | y < 0 || isNegativeZero y = negate (atan2 (negate y) x)
    | y == 0 = if x < 0 || isNegativeZero x then pi else y
    | x == 0 = pi / 2
    | otherwise = pi + atan (y / x)
  {-# MINIMAL floatRadix, floatDigits, floatRange, decodeFloat, encodeFloat,
              isNaN, isInfinite, isDenormalized, isNegativeZero, isIEEE #-}

-- Double

foreign import prim "doubleAdd" doubleAdd :: Double -> Double -> Double
foreign import prim "doubleSubtract" doubleSubtract :: Double -> Double -> Double
foreign import prim "doubleMultiply" doubleMultiply :: Double -> Double -> Double
foreign import prim "doubleDivide" doubleDivide :: Double -> Double -> Double
foreign import prim "doublePower" doublePower :: Double -> Double -> Double
foreign import prim "doubleNegate" doubleNegate :: Double -> Double
foreign import prim "abs" doubleAbs :: Double -> Double
foreign import prim "sign" doubleSignum :: Double -> Double
foreign import prim "exp" doubleExp :: Double -> Double
foreign import prim "log" doubleLog :: Double -> Double
foreign import prim "sqrt" doubleSqrt :: Double -> Double
foreign import prim "sin" doubleSin :: Double -> Double
foreign import prim "cos" doubleCos :: Double -> Double
foreign import prim "tan" doubleTan :: Double -> Double
foreign import prim "asin" doubleAsin :: Double -> Double
foreign import prim "acos" doubleAcos :: Double -> Double
foreign import prim "atan" doubleAtan :: Double -> Double
foreign import prim "sinh" doubleSinh :: Double -> Double
foreign import prim "cosh" doubleCosh :: Double -> Double
foreign import prim "tanh" doubleTanh :: Double -> Double
foreign import prim "asinh" doubleAsinh :: Double -> Double
foreign import prim "acosh" doubleAcosh :: Double -> Double
foreign import prim "atanh" doubleAtanh :: Double -> Double
foreign import prim "log1p" doubleLog1p :: Double -> Double
foreign import prim "expm1" doubleExpm1 :: Double -> Double
foreign import prim "doubleFromInteger" doubleFromInteger :: Integer -> Double
foreign import prim "doubleFromRatio" doubleFromRatio :: Integer -> Integer -> Double
foreign import prim "doubleToRatio" doubleToRatio :: Double -> Rational
foreign import prim "doubleDecode" doubleDecode :: Double -> (Integer, Int)
foreign import prim "doubleEncode" doubleEncode :: Integer -> Int -> Double
foreign import prim "doubleTruncate" doubleTruncate :: Double -> Integer
foreign import prim "doubleRound" doubleRound :: Double -> Integer
foreign import prim "doubleCeiling" doubleCeiling :: Double -> Integer
foreign import prim "doubleFloor" doubleFloor :: Double -> Integer

instance Num Double where
  (+) = doubleAdd
  (-) = doubleSubtract
  (*) = doubleMultiply
  negate = doubleNegate
  abs = doubleAbs
  signum = doubleSignum
  fromInteger = doubleFromInteger

instance Fractional Double where
  (/) = doubleDivide
  fromRational (x :% y) = doubleFromRatio x y

instance Real Double where
  toRational = doubleToRatio

instance RealFrac Double where
  properFraction x = (truncate x, fractionalPart x)
  truncate x = fromInteger (doubleTruncate x)
  round x = fromInteger (doubleRound x)
  ceiling x = fromInteger (doubleCeiling x)
  floor x = fromInteger (doubleFloor x)
  {-# INLINE truncate #-}
  {-# INLINE round #-}
  {-# INLINE ceiling #-}
  {-# INLINE floor #-}

fractionalPart :: Double -> Double
fractionalPart x = if x /= 0 && abs x < 0x1p53 then x - fromInteger (doubleTruncate x) else 0

instance Floating Double where
  pi = 3.141592653589793
  exp = doubleExp
  log = doubleLog
  sqrt = doubleSqrt
  (**) = doublePower
  sin = doubleSin
  cos = doubleCos
  tan = doubleTan
  asin = doubleAsin
  acos = doubleAcos
  atan = doubleAtan
  sinh = doubleSinh
  cosh = doubleCosh
  tanh = doubleTanh
  asinh = doubleAsinh
  acosh = doubleAcosh
  atanh = doubleAtanh
  log1p = doubleLog1p
  expm1 = doubleExpm1
  log1pexp x = if x <= 18 then log1p (exp x) else x + exp (negate x)
  log1mexp x = if x > negate (log 2) then log (negate (expm1 x)) else log1p (negate (exp x))

instance RealFloat Double where
  floatRadix _ = 2
  floatDigits _ = 53
  floatRange _ = (-1021, 1024)
  decodeFloat = doubleDecode
  encodeFloat = doubleEncode
  isNaN x = x /= x
  isInfinite x = abs x == 1 / 0
  isDenormalized x = x /= 0 && abs x < 0x1p-1022
  isNegativeZero x = x == 0 && 1 / x < 0
  isIEEE _ = True

instance Enum Double where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

instance Show Double where
  showsPrec = showSignedFloat showFloat

-- Float

foreign import prim "fround" double2Float :: Double -> Float
foreign import prim "floatFromInteger" floatFromInteger :: Integer -> Float
foreign import prim "floatFromRatio" floatFromRatio :: Integer -> Integer -> Float
foreign import prim "floatToRatio" floatToRatio :: Float -> Rational
foreign import prim "floatDecode" floatDecode :: Float -> (Integer, Int)
foreign import prim "floatEncode" floatEncode :: Integer -> Int -> Float
foreign import prim "floatTruncate" floatTruncate :: Float -> Integer
foreign import prim "floatRound" floatRound :: Float -> Integer
foreign import prim "floatCeiling" floatCeiling :: Float -> Integer
foreign import prim "floatFloor" floatFloor :: Float -> Integer

float2Double :: Float -> Double
float2Double = retype

unary :: (Double -> Double) -> Float -> Float
unary f = \x -> double2Float (f (float2Double x))
{-# INLINE unary #-}

binary :: (Double -> Double -> Double) -> Float -> Float -> Float
binary f = \x y -> double2Float (f (float2Double x) (float2Double y))
{-# INLINE binary #-}

instance Num Float where
  (+) = binary (+)
  (-) = binary (-)
  (*) = binary (*)
  negate = unary negate
  abs = unary abs
  signum = unary signum
  fromInteger = floatFromInteger

instance Fractional Float where
  (/) = binary (/)
  fromRational (x :% y) = floatFromRatio x y

instance Real Float where
  toRational = floatToRatio

instance RealFrac Float where
  properFraction x = (truncate x, unary fractionalPart x)
  truncate x = fromInteger (floatTruncate x)
  round x = fromInteger (floatRound x)
  ceiling x = fromInteger (floatCeiling x)
  floor x = fromInteger (floatFloor x)

instance Floating Float where
  pi = double2Float pi
  exp = unary exp
  log = unary log
  sqrt = unary sqrt
  (**) = binary (**)
  sin = unary sin
  cos = unary cos
  tan = unary tan
  asin = unary asin
  acos = unary acos
  atan = unary atan
  sinh = unary sinh
  cosh = unary cosh
  tanh = unary tanh
  asinh = unary asinh
  acosh = unary acosh
  atanh = unary atanh
  log1p = unary log1p
  expm1 = unary expm1
  log1pexp = unary log1pexp
  log1mexp = unary log1mexp

instance RealFloat Float where
  floatRadix _ = 2
  floatDigits _ = 24
  floatRange _ = (-125, 128)
  decodeFloat = floatDecode
  encodeFloat = floatEncode
  isNaN x = x /= x
  isInfinite x = isInfinite (float2Double x)
  isDenormalized x = x /= 0 && abs x < 0x1p-126
  isNegativeZero x = isNegativeZero (float2Double x)
  isIEEE _ = True

instance Enum Float where
  succ x = x + 1
  pred x = x - 1
  toEnum = fromIntegral
  fromEnum = truncate
  enumFrom = numericEnumFrom
  enumFromThen = numericEnumFromThen
  enumFromTo = numericEnumFromTo
  enumFromThenTo = numericEnumFromThenTo

instance Show Float where
  showsPrec = showSignedFloat showFloat

int2Double :: Int -> Double
int2Double = fromIntegral

int2Float :: Int -> Float
int2Float = fromIntegral

double2Int :: Double -> Int
double2Int = truncate

float2Int :: Float -> Int
float2Int = truncate

-- Showing

-- | Takes the base, a format's precision and least exponent, and a mantissa with its exponent.
foreign import prim "shortestDigits" shortestDigits :: Integer -> Int -> Int -> Integer -> Int -> ([Int], Int)

-- | The fewest digits that identify a non-negative number, and the position of the point.
floatToDigits :: RealFloat a => Integer -> a -> ([Int], Int)
floatToDigits base x = case decodeFloat x of
  (0, _) -> ([0], 0)
  (mantissa, power) -> shortestDigits base (floatDigits x) (fst (floatRange x)) mantissa power

showFloat :: RealFloat a => a -> ShowS
showFloat x
  | isNaN x = showString "NaN"
  | x < 0 || isNegativeZero x = showChar '-' . showFloat (negate x)
  | isInfinite x = showString "Infinity"
  | point >= 0 && point <= 7 = showPointAt point
  | otherwise = showPointAt 1 . showChar 'e' . shows (point - 1)
  where
    (digits, point) = floatToDigits 10 x
    text = map intToDigit digits
    showPointAt position =
      showPart (take position (text ++ repeat '0')) . showChar '.' . showPart (drop position text)
    showPart part = showString (if null part then "0" else part)

showSignedFloat :: RealFloat a => (a -> ShowS) -> Int -> a -> ShowS
showSignedFloat showPositive precedence x
  | x < 0 || isNegativeZero x = showParen (precedence > 6) (showChar '-' . showPositive (negate x))
  | otherwise = showPositive x
