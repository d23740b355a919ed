-- | Complex numbers.
module Data.Complex
  ( Complex (..), realPart, imagPart, mkPolar, cis, polar, magnitude, phase, conjugate
  ) where

import Control.Monad.Fix
import Data.Functor.Classes
import GHC.Float (Floating (..))
import GHC.Read (expectP)
import Text.Read (Lexeme (..), parens, prec, step)

infix 6 :+

data Complex a = !a :+ !a
  deriving (Eq, Show, Read, Functor, Foldable, Traversable)

realPart, imagPart :: Complex a -> a
realPart (x :+ _) = x
imagPart (_ :+ y) = y

conjugate :: Num a => Complex a -> Complex a
conjugate (x :+ y) = x :+ negate y

mkPolar :: Floating a => a -> a -> Complex a
mkPolar radius angle = fmap (radius *) (cis angle)

cis :: Floating a => a -> Complex a
cis angle = cos angle :+ sin angle

polar :: RealFloat a => Complex a -> (a, a)
polar z = (magnitude z, phase z)

-- | The binary exponent of the larger part. Scaling by it keeps squares from overflowing.
scaleOf :: RealFloat a => Complex a -> Int
scaleOf (x :+ y) = max (exponent x) (exponent y)

magnitude, phase :: RealFloat a => Complex a -> a
magnitude z = scaleFloat (scaleOf z) (sqrt (x * x + y * y))
  where
    x :+ y = fmap (scaleFloat (negate (scaleOf z))) z
phase (x :+ y) = if x == 0 && y == 0 then 0 else atan2 y x

instance RealFloat a => Num (Complex a) where
  (+) = liftA2 (+)
  (-) = liftA2 (-)
  (a :+ b) * (c :+ d) = (a * c - b * d) :+ (a * d + b * c)
  negate = fmap negate
  abs z = magnitude z :+ 0
  signum z = if z == 0 then 0 else fmap (/ magnitude z) z
  fromInteger n = fromInteger n :+ 0

instance RealFloat a => Fractional (Complex a) where
  dividend / divisor = fmap (/ realPart (divisor * factor)) (dividend * factor)
    where
      factor = conjugate (fmap (scaleFloat (negate (scaleOf divisor))) divisor)
  fromRational r = fromRational r :+ 0

timesI, overI :: Num a => Complex a -> Complex a
timesI (x :+ y) = negate y :+ x
overI (x :+ y) = y :+ negate x

instance RealFloat a => Floating (Complex a) where
  pi = pi :+ 0
  exp (x :+ y) = mkPolar (exp x) y
  log z = log (magnitude z) :+ phase z
  base ** power
    | power == 0 = 1
    | base == 0 = limit 0 (1 / 0)
    | any isInfinite base = limit (1 / 0) 0
    | otherwise = exp (log base * power)
    where
      limit whenPositive whenNegative = case compare (realPart power) 0 of
        GT -> whenPositive :+ 0
        LT -> whenNegative :+ 0
        EQ -> pure (0 / 0)
  sqrt z@(x :+ y)
    | z == 0 = 0
    | x < 0 = smaller :+ signed larger
    | otherwise = larger :+ signed smaller
    where
      larger = sqrt ((magnitude z + abs x) / 2)
      smaller = abs y / (2 * larger)
      signed = if y < 0 then negate else id
  sin (x :+ y) = (sin x * cosh y) :+ (cos x * sinh y)
  cos (x :+ y) = (cos x * cosh y) :+ negate (sin x * sinh y)
  sinh (x :+ y) = (sinh x * cos y) :+ (cosh x * sin y)
  cosh (x :+ y) = (cosh x * cos y) :+ (sinh x * sin y)
  asin z = overI (log (timesI z + sqrt (1 - z * z)))
  acos z = overI (log (z + timesI (sqrt (1 - z * z))))
  atan z@(x :+ y) = overI (log (((1 - y) :+ x) / sqrt (1 + z * z)))
  asinh z = log (z + sqrt (z * z + 1))
  acosh z = log (z + sqrt (z + 1) * sqrt (z - 1))
  atanh z = 0.5 * log ((1 + z) / (1 - z))
  expm1 z@(x :+ y)
    | x * x + y * y < 1 = (growth * bend + growth + bend) :+ ((growth + 1) * sin y)
    | otherwise = exp z - 1
    where
      growth = expm1 x
      bend = -2 * sin (y / 2) * sin (y / 2)

instance Applicative Complex where
  pure x = x :+ x
  liftA2 f (a :+ b) (c :+ d) = f a c :+ f b d

instance Monad Complex where
  (x :+ y) >>= next = realPart (next x) :+ imagPart (next y)

instance MonadFix Complex where
  mfix f = fix (realPart . f) :+ fix (imagPart . f)

instance Eq1 Complex where
  liftEq equal (a :+ b) (c :+ d) = equal a c && equal b d

instance Show1 Complex where
  liftShowsPrec one _ precedence (x :+ y) = showParen (precedence > 6) (one 7 x . showString " :+ " . one 7 y)

instance Read1 Complex where
  liftReadPrec one _ = parens (prec 6 (liftA2 (:+) (step one) (expectP (Symbol ":+") >> step one)))
