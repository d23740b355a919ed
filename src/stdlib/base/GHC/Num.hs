{-# LANGUAGE NoImplicitPrelude #-}

-- | The 'Num' class, and its instances for whole numbers.
module GHC.Num (Num (..), subtract, Integer, Natural) where

import GHC.Classes
import GHC.Num.Integer
import GHC.Num.Natural
import GHC.Types
import Thunkbook.Raise
import Thunkbook.Scalar

infixl 7 *
infixl 6 +, -

class Num a where
  (+) :: a -> a -> a
  (-) :: a -> a -> a
  (*) :: a -> a -> a
  negate :: a -> a
  abs :: a -> a
  signum :: a -> a
  fromInteger :: Integer -> a

  x - y = x + negate y
  negate x = 0 - x
  {-# MINIMAL (+), (*), abs, signum, fromInteger, (negate | (-)) #-}

subtract :: Num a => a -> a -> a
subtract amount x = x - amount
{-# INLINE subtract #-}

foreign import prim "intAdd" intAdd :: Int -> Int -> Int
foreign import prim "intSubtract" intSubtract :: Int -> Int -> Int
foreign import prim "intMultiply" intMultiply :: Int -> Int -> Int
foreign import prim "narrowInt64" narrowInt :: a -> Int
foreign import prim "narrowWord64" narrowWord :: a -> Word

instance Num Int where
  (+) = intAdd
  (-) = intSubtract
  (*) = intMultiply
  negate x = narrowInt (exactNegate x)
  abs x = narrowInt (exactAbs x)
  signum = exactSignum
  fromInteger = narrowInt

instance Num Word where
  x + y = narrowWord (exactAdd x y)
  x - y = narrowWord (exactSubtract x y)
  x * y = narrowWord (exactMultiply x y)
  negate x = narrowWord (exactNegate x)
  abs x = x
  signum = exactSignum
  fromInteger = narrowWord

-- | As in GHC, a sum or difference evaluates its right operand first, which a trace can show.
instance Num Integer where
  x + y = exactAdd y x
  x - !y = exactSubtract x y
  (*) = exactMultiply
  negate = exactNegate
  abs = exactAbs
  signum = exactSignum
  fromInteger x = x

instance Num Natural where
  (+) = exactAdd
  x - y = natural (retype (exactSubtract x y))
  (*) = exactMultiply
  negate x = natural (retype (exactNegate x))
  abs x = x
  signum = exactSignum
  fromInteger = natural

natural :: Integer -> Natural
natural x = if x < 0 then raiseArithmetic "Underflow" else retype x
