{-# LANGUAGE NoImplicitPrelude #-}

-- | Enumerations and bounds.
--
-- @stimes@ mentions @Integral@, so this module and "GHC.Real" lie below "GHC.Base", and do without it.
module GHC.Enum (Bounded (..), Enum (..), boundedEnumFrom, boundedEnumFromThen) where

import GHC.Classes
import GHC.Err
import GHC.Num
import GHC.Tuple.Prim
import GHC.Types
import Thunkbook.EnumErrors
import Thunkbook.Scalar

class Bounded a where
  minBound :: a
  maxBound :: a

class Enum a where
  succ :: a -> a
  pred :: a -> a
  toEnum :: Int -> a
  fromEnum :: a -> Int
  enumFrom :: a -> [a]
  enumFromThen :: a -> a -> [a]
  enumFromTo :: a -> a -> [a]
  enumFromThenTo :: a -> a -> a -> [a]

  succ x = toEnum (fromEnum x + 1)
  pred x = toEnum (fromEnum x - 1)
  enumFrom x = toEnums (enumFrom (fromEnum x))
  enumFromThen x y = toEnums (enumFromThen (fromEnum x) (fromEnum y))
  enumFromTo x limit = toEnums (countFromTo (fromEnum x) (fromEnum limit))
  enumFromThenTo x y limit = toEnums (countFromThenTo (fromEnum x) (fromEnum y) (fromEnum limit))
  {-# MINIMAL toEnum, fromEnum #-}

toEnums :: Enum a => [Int] -> [a]
toEnums [] = []
toEnums (tag : tags) = toEnum tag : toEnums tags

boundedEnumFrom :: forall a. (Enum a, Bounded a) => a -> [a]
boundedEnumFrom x = toEnums (countFromTo (fromEnum x) (fromEnum (maxBound :: a)))

boundedEnumFromThen :: forall a. (Enum a, Bounded a) => a -> a -> [a]
boundedEnumFromThen x y = toEnums (countFromThenTo (fromEnum x) (fromEnum y) (fromEnum limit))
  where
    limit :: a
    limit = if fromEnum y >= fromEnum x then maxBound else minBound

countToBound :: Bounded a => a -> a -> [a]
countToBound x y = countFromThenTo x y (if scalarAtLeast y x then maxBound else minBound)

instance Bounded () where
  minBound = ()
  maxBound = ()

instance Bounded Bool where
  minBound = False
  maxBound = True

instance Bounded Ordering where
  minBound = LT
  maxBound = GT

instance Bounded Char where
  minBound = '\0'
  maxBound = '\x10FFFF'

instance Bounded Int where
  minBound = -0x7FFFFFFFFFFFFFFF - 1
  maxBound = 0x7FFFFFFFFFFFFFFF

instance Bounded Word where
  minBound = 0
  maxBound = 0xFFFFFFFFFFFFFFFF

deriving instance Bounded a => Bounded (Solo a)
deriving instance (Bounded a, Bounded b) => Bounded (a, b)
deriving instance (Bounded a, Bounded b, Bounded c) => Bounded (a, b, c)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d) => Bounded (a, b, c, d)
deriving instance (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e) => Bounded (a, b, c, d, e)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f) => Bounded (a, b, c, d, e, f)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g) =>
  Bounded (a, b, c, d, e, f, g)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h) =>
  Bounded (a, b, c, d, e, f, g, h)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
   Bounded i) =>
  Bounded (a, b, c, d, e, f, g, h, i)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
   Bounded i, Bounded j) =>
  Bounded (a, b, c, d, e, f, g, h, i, j)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
   Bounded i, Bounded j, Bounded k) =>
  Bounded (a, b, c, d, e, f, g, h, i, j, k)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
   Bounded i, Bounded j, Bounded k, Bounded l) =>
  Bounded (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
   Bounded i, Bounded j, Bounded k, Bounded l, Bounded m) =>
  Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
   Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n) =>
  Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance
  (Bounded a, Bounded b, Bounded c, Bounded d, Bounded e, Bounded f, Bounded g, Bounded h,
   Bounded i, Bounded j, Bounded k, Bounded l, Bounded m, Bounded n, Bounded o) =>
  Bounded (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

instance Enum () where
  succ _ = badArgument "().succ"
  pred _ = badArgument "().pred"
  toEnum 0 = ()
  toEnum _ = badArgument "().toEnum"
  fromEnum () = 0
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Enum a => Enum (Solo a) where
  succ (MkSolo x) = MkSolo (succ x)
  pred (MkSolo x) = MkSolo (pred x)
  toEnum tag = MkSolo (toEnum tag)
  fromEnum (MkSolo x) = fromEnum x
  enumFrom (MkSolo x) = [MkSolo each | each <- enumFrom x]
  enumFromThen (MkSolo x) (MkSolo y) = [MkSolo each | each <- enumFromThen x y]
  enumFromTo (MkSolo x) (MkSolo limit) = [MkSolo each | each <- enumFromTo x limit]
  enumFromThenTo (MkSolo x) (MkSolo y) (MkSolo limit) = [MkSolo each | each <- enumFromThenTo x y limit]

instance Enum Bool where
  succ False = True
  succ True = badArgument "Bool.succ"
  pred True = False
  pred False = badArgument "Bool.pred"
  toEnum 0 = False
  toEnum 1 = True
  toEnum _ = badArgument "Bool.toEnum"
  fromEnum False = 0
  fromEnum True = 1
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Enum Ordering where
  succ LT = EQ
  succ EQ = GT
  succ GT = badArgument "Ordering.succ"
  pred GT = EQ
  pred EQ = LT
  pred LT = badArgument "Ordering.pred"
  toEnum 0 = LT
  toEnum 1 = EQ
  toEnum 2 = GT
  toEnum _ = badArgument "Ordering.toEnum"
  fromEnum LT = 0
  fromEnum EQ = 1
  fromEnum GT = 2
  enumFrom = boundedEnumFrom
  enumFromThen = boundedEnumFromThen

instance Enum Char where
  succ c = if c == maxBound then badArgument "Char.succ" else exactSuccessor c
  pred c = if c == minBound then badArgument "Char.pred" else exactSubtract c '\1'
  toEnum code = if code >= 0 && code <= 0x10FFFF then retype code else badCodePoint code
  fromEnum = retype
  enumFrom c = countFromTo c maxBound
  enumFromThen = countToBound
  enumFromTo = countFromTo
  enumFromThenTo = countFromThenTo

instance Enum Int where
  succ x =
    if x == maxBound
      then errorWithoutStackTrace "Prelude.Enum.succ{Int}: tried to take `succ' of maxBound"
      else exactSuccessor x
  pred x =
    if x == minBound
      then errorWithoutStackTrace "Prelude.Enum.pred{Int}: tried to take `pred' of minBound"
      else x - 1
  toEnum x = x
  fromEnum x = x
  enumFrom x = countFromTo x maxBound
  enumFromThen = countToBound
  enumFromTo = countFromTo
  enumFromThenTo = countFromThenTo

instance Enum Word where
  succ x = if x == maxBound then pastMaxBound "Word" else x + 1
  pred x = if x == minBound then pastMinBound "Word" else x - 1
  toEnum tag = if tag >= 0 then retype tag else tagOutOfBounds "Word" tag 0 (retype (maxBound :: Word))
  fromEnum x = if fitsInt x then retype x else valueOutOfBounds "Word" (retype x)
  enumFrom x = countFromTo x maxBound
  enumFromThen = countToBound
  enumFromTo = countFromTo
  enumFromThenTo = countFromThenTo

instance Enum Integer where
  succ = exactSuccessor
  pred x = x - 1
  toEnum = retype
  fromEnum = fromInteger
  enumFrom = countFrom
  enumFromThen = countFromThen
  enumFromTo = countFromTo
  enumFromThenTo = countFromThenTo

instance Enum Natural where
  succ = exactSuccessor
  pred x = x - 1
  toEnum tag = if tag >= 0 then retype tag else errorWithoutStackTrace "toEnum: unexpected negative Int"
  fromEnum x = if fitsInt x then retype x else errorWithoutStackTrace "fromEnum: out of Int range"
  enumFrom = countFrom
  enumFromThen x y = if y >= x then countFromThen x y else countFromThenTo x y 0
  enumFromTo = countFromTo
  enumFromThenTo = countFromThenTo

fitsInt :: unsigned -> Bool
fitsInt x = scalarAtMost x (retype (maxBound :: Int))
