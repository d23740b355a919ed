-- | The simpler values to try in place of a list or a number.
module Thunkbook.QuickCheck.Shrink
  ( shrinkNothing, shrinkList, shrinkMapBy, shrinkIntegral, shrinkRealFrac, shrinkDecimal, shrinkBoundedEnum
  ) where

import Data.List (inits, tails)
import Data.Ratio (denominator, numerator, (%))

shrinkNothing :: a -> [a]
shrinkNothing = const []

-- | First without a block of elements, for ever smaller blocks, and then with one element shrunk.
shrinkList :: (a -> [a]) -> [a] -> [[a]]
shrinkList shrinkItem items = shorter ++ simpler
  where
    count = length items
    shorter =
      [ take start items ++ drop (start + block) items
      | block <- takeWhile (> 0) (iterate (`div` 2) count)
      , start <- [0, block .. count - block]
      ]
    simpler =
      [before ++ smaller : after | (before, item : after) <- zip (inits items) (tails items), smaller <- shrinkItem item]

shrinkMapBy :: (a -> b) -> (b -> a) -> (a -> [a]) -> b -> [b]
shrinkMapBy to from shrinkOther value = to <$> shrinkOther (from value)

-- | Zero, and then values that halve the distance back to the number.
shrinkIntegral :: Integral a => a -> [a]
shrinkIntegral number = [negate number | negate number > number] ++ map (number -) distances
  where
    distances = takeWhile (/= 0) (iterate (`quot` 2) number)

-- | Leaves only finite numbers that are not negative to the given shrinker, and keeps its smaller ones.
shrinkMagnitude :: RealFrac a => (a -> [a]) -> a -> [a]
shrinkMagnitude candidates number
  | number /= number = 0 : take 10 (iterate (* 2) 1)
  | number /= 0 && number * 2 == number = 0 : takeWhile (< abs number) (iterate (\x -> x * x) 2)
  | number < 0 = negate number : map negate (shrinkMagnitude candidates (negate number))
  | otherwise = filter (< number) (candidates number)

-- | Whole numbers, then smaller numerators, and then smaller denominators.
shrinkRealFrac :: RealFrac a => a -> [a]
shrinkRealFrac = shrinkMagnitude (map fromRational . simpler . toRational)
  where
    simpler exact = wholes (truncate exact) ++ smallerAbove exact ++ smallerBelow exact
    wholes whole = map fromInteger (shrinkIntegral whole ++ [whole])
    smallerAbove exact = map (% denominator exact) (shrinkIntegral (numerator exact))
    smallerBelow exact =
      [truncate (exact * fromInteger below) % below | below <- shrinkIntegral (denominator exact), below /= 0]

-- | Shrinks the number as a whole number of ever finer units, until a unit fits it exactly.
shrinkDecimal :: RealFrac a => a -> [a]
shrinkDecimal = shrinkMagnitude $ \number ->
  let count unit = round (toRational number * fromInteger unit) :: Integer
      value unit units = fromRational (units % unit)
      (coarse, exact) = break (\unit -> value unit (count unit) == number) (take 6 (iterate (* 10) 1))
   in [value unit units | unit <- coarse ++ take 1 exact, units <- count unit : shrinkIntegral (count unit)]

shrinkBoundedEnum :: (Bounded a, Enum a, Eq a) => a -> [a]
shrinkBoundedEnum value = takeWhile (/= value) [minBound ..]
