{-# LANGUAGE NoImplicitPrelude #-}

-- | The texts of the errors that the @Enum@ instances of built-in types raise.
module Thunkbook.EnumErrors
  ( badArgument, badCodePoint, pastMaxBound, pastMinBound, tagOutOfBounds, valueOutOfBounds
  ) where

import GHC.Classes
import GHC.Err
import GHC.Num
import GHC.Types
import Thunkbook.Scalar

-- | Takes the name of the type and of the method, such as @Bool.succ@.
badArgument :: [Char] -> a
badArgument method = failWith ["Prelude.Enum.", method, ": bad argument"]

badCodePoint :: Int -> a
badCodePoint code =
  failWith ["Prelude.chr: bad argument: ", if code < 0 then '(' : showsDecimal code ")" else decimal code]

-- | These take the name of the type.
pastMaxBound, pastMinBound :: [Char] -> a
pastMaxBound name = failWith ["Enum.succ{", name, "}: tried to take `succ' of maxBound"]
pastMinBound name = failWith ["Enum.pred{", name, "}: tried to take `pred' of minBound"]

tagOutOfBounds :: [Char] -> Int -> Integer -> Integer -> a
tagOutOfBounds name tag low high =
  failWith
    [ "Enum.toEnum{", name, "}: tag (", decimal tag, ") is outside of bounds ("
    , decimal low, ",", decimal high, ")"
    ]

valueOutOfBounds :: [Char] -> Integer -> a
valueOutOfBounds name value =
  failWith
    [ "Enum.fromEnum{", name, "}: value (", decimal value
    , ") is outside of Int's bounds (-9223372036854775808,9223372036854775807)"
    ]

decimal :: number -> [Char]
decimal number = showsDecimal number []

failWith :: [[Char]] -> a
failWith parts = errorWithoutStackTrace [character | part <- parts, character <- part]
