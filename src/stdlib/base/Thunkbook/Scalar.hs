{-# LANGUAGE NoImplicitPrelude #-}

-- | Operations shared by the types whose values are host numbers: characters, and integral and
-- floating-point numbers. Their types are wider than is safe, which saves a copy for each type.
module Thunkbook.Scalar
  ( scalarEqual, scalarUnequal, scalarLess, scalarAtMost, scalarGreater, scalarAtLeast
  , scalarCompare, retype
  , exactAdd, exactSubtract, exactMultiply, exactNegate, exactAbs, exactSignum, exactSuccessor
  , exactQuot, exactRem, exactDiv, exactMod, showsDecimal
  , countFrom, countFromTo, countFromThen, countFromThenTo
  ) where

import GHC.Types

foreign import prim "scalarEqual" scalarEqual :: a -> a -> Bool
foreign import prim "scalarUnequal" scalarUnequal :: a -> a -> Bool
foreign import prim "scalarLess" scalarLess :: a -> a -> Bool
foreign import prim "scalarAtMost" scalarAtMost :: a -> a -> Bool
foreign import prim "scalarGreater" scalarGreater :: a -> a -> Bool
foreign import prim "scalarAtLeast" scalarAtLeast :: a -> a -> Bool

scalarCompare :: a -> a -> Ordering
scalarCompare x y = if scalarLess x y then LT else if scalarEqual x y then EQ else GT
{-# INLINE scalarCompare #-}

-- | The same number at another type, which must be able to hold it.
foreign import prim "unsafeCoerce" retype :: a -> b

-- Arithmetic on whole numbers, without wrapping. A divisor must not be zero.
foreign import prim "integerAdd" exactAdd :: a -> a -> a
foreign import prim "integerSubtract" exactSubtract :: a -> a -> a
foreign import prim "integerMultiply" exactMultiply :: a -> a -> a
foreign import prim "integerNegate" exactNegate :: a -> a
foreign import prim "integerAbs" exactAbs :: a -> a
foreign import prim "integerSignum" exactSignum :: a -> a
foreign import prim "integerSuccessor" exactSuccessor :: a -> a
foreign import prim "integerQuot" exactQuot :: a -> a -> a
foreign import prim "integerRem" exactRem :: a -> a -> a
foreign import prim "integerDiv" exactDiv :: a -> a -> a
foreign import prim "integerMod" exactMod :: a -> a -> a

-- | Puts a whole number's sign and digits in front of a string.
foreign import prim "integerShows" showsDecimal :: a -> [Char] -> [Char]

-- Ranges count exactly, so a step past the end of a bounded type cannot wrap round.

countFrom :: a -> [a]
countFrom !x = x : countFrom (exactSuccessor x)

-- | The bang keeps the start ahead of the limit when a loop is inlined, in case both fail.
countFromTo :: a -> a -> [a]
countFromTo !x limit = countUpTo x limit

countUpTo :: a -> a -> [a]
countUpTo x limit = if scalarGreater x limit then [] else x : countUpTo (exactSuccessor x) limit

countFromThen :: a -> a -> [a]
countFromThen first second = countBy (exactSubtract second first) first

countBy :: a -> a -> [a]
countBy !step !x = x : countBy step (exactAdd x step)

countFromThenTo :: a -> a -> a -> [a]
countFromThenTo first second limit =
  if scalarAtLeast second first
    then countUp (exactSubtract second first) limit first
    else countDown (exactSubtract second first) limit first

countUp, countDown :: a -> a -> a -> [a]
countUp !step limit x = if scalarGreater x limit then [] else x : countUp step limit (exactAdd x step)
countDown !step limit x = if scalarLess x limit then [] else x : countDown step limit (exactAdd x step)
