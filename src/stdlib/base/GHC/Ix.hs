-- | Types whose ranges can be numbered from zero, as the indices of arrays are.
module GHC.Ix (Ix (..), indexError) where

import GHC.Base (Void, absurd)
import GHC.IO.Handle (SeekMode (..))
import GHC.IO.IOMode (IOMode (..))
import GHC.Num (Natural)
import GHC.Tuple.Prim (Solo (..))

class Ord a => Ix a where
  range :: (a, a) -> [a]
  index :: (a, a) -> a -> Int
  unsafeIndex :: (a, a) -> a -> Int
  inRange :: (a, a) -> a -> Bool
  rangeSize :: (a, a) -> Int
  unsafeRangeSize :: (a, a) -> Int

  index bounds i =
    if inRange bounds i then unsafeIndex bounds i else errorWithoutStackTrace "Error in array index"
  unsafeIndex = index
  rangeSize bounds@(_, high) = if inRange bounds high then unsafeRangeSize bounds else 0
  unsafeRangeSize bounds@(_, high) = unsafeIndex bounds high + 1
  {-# INLINE index #-}
  {-# MINIMAL range, (index | unsafeIndex), inRange #-}

indexError :: Show a => (a, a) -> a -> String -> b
indexError bounds i name =
  errorWithoutStackTrace
    ("Ix{" ++ name ++ "}.index: Index (" ++ show i ++ ") out of range (" ++ show bounds ++ ")")

-- | An 'index' whose error names the type and shows the values.
indexOf :: (Ix a, Show a) => String -> (a, a) -> a -> Int
indexOf name bounds i = if inRange bounds i then unsafeIndex bounds i else indexError bounds i name
{-# INLINE indexOf #-}

within :: Ord a => (a, a) -> a -> Bool
within (low, high) i = low <= i && i <= high
{-# INLINE within #-}

enumOffset :: Enum a => (a, a) -> a -> Int
enumOffset (low, _) i = fromEnum i - fromEnum low
{-# INLINE enumOffset #-}

integralOffset :: Integral a => (a, a) -> a -> Int
integralOffset (low, _) i = fromIntegral (i - low)
{-# INLINE integralOffset #-}

instance Ix Int where
  range = uncurry enumFromTo
  index = indexOf "Int"
  unsafeIndex = enumOffset
  inRange = within

instance Ix Word where
  range = uncurry enumFromTo
  unsafeIndex = integralOffset
  inRange = within

instance Ix Integer where
  range = uncurry enumFromTo
  index = indexOf "Integer"
  unsafeIndex = integralOffset
  inRange = within

instance Ix Natural where
  range = uncurry enumFromTo
  index = indexOf "Natural"
  unsafeIndex = integralOffset
  inRange = within

instance Ix Char where
  range = uncurry enumFromTo
  index = indexOf "Char"
  unsafeIndex = enumOffset
  inRange = within

instance Ix Bool where
  range = uncurry enumFromTo
  index = indexOf "Bool"
  unsafeIndex = enumOffset
  inRange = within

instance Ix Ordering where
  range = uncurry enumFromTo
  index = indexOf "Ordering"
  unsafeIndex = enumOffset
  inRange = within

instance Ix Void where
  range _ = []
  index _ = absurd
  inRange _ = absurd
  rangeSize _ = 0

instance Ix () where
  range _ = [()]
  unsafeIndex _ _ = 0
  inRange _ _ = True

instance (Ix a, Ix b) => Ix (a, b) where
  range ((lowA, lowB), (highA, highB)) = [(a, b) | a <- range (lowA, highA), b <- range (lowB, highB)]
  unsafeIndex ((lowA, lowB), (highA, highB)) (a, b) =
    unsafeIndex (lowA, highA) a * unsafeRangeSize (lowB, highB) + unsafeIndex (lowB, highB) b
  inRange ((lowA, lowB), (highA, highB)) (a, b) = inRange (lowA, highA) a && inRange (lowB, highB) b
  {-# INLINE unsafeIndex #-}
  {-# INLINE inRange #-}

deriving instance (Ix a1, Ix a2, Ix a3) => Ix (a1, a2, a3)
deriving instance (Ix a1, Ix a2, Ix a3, Ix a4) => Ix (a1, a2, a3, a4)
deriving instance (Ix a1, Ix a2, Ix a3, Ix a4, Ix a5) => Ix (a1, a2, a3, a4, a5)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f) =>
  Ix (a, b, c, d, e, f)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g) =>
  Ix (a, b, c, d, e, f, g)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h) =>
  Ix (a, b, c, d, e, f, g, h)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h,
   Ix i) =>
  Ix (a, b, c, d, e, f, g, h, i)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h,
   Ix i, Ix j) =>
  Ix (a, b, c, d, e, f, g, h, i, j)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h,
   Ix i, Ix j, Ix k) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h,
   Ix i, Ix j, Ix k, Ix l) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h,
   Ix i, Ix j, Ix k, Ix l, Ix m) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h,
   Ix i, Ix j, Ix k, Ix l, Ix m, Ix n) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance
  (Ix a, Ix b, Ix c, Ix d, Ix e, Ix f, Ix g, Ix h,
   Ix i, Ix j, Ix k, Ix l, Ix m, Ix n, Ix o) =>
  Ix (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
deriving instance Ix a => Ix (Solo a)
deriving instance Ix IOMode
deriving instance Ix SeekMode
