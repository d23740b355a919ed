-- | A value as a way to vary a generator, which is what makes a random function.
module Thunkbook.QuickCheck.CoArbitrary
  ( CoArbitrary (..), coarbitraryIntegral, coarbitraryEnum, coarbitraryReal, coarbitraryShow, (><)
  ) where

import Data.Foldable (toList)
import Data.Int
import Data.Map (Map)
import qualified Data.Map as Map
import Data.Ratio (Ratio, denominator, numerator)
import Data.Set (Set)
import Data.Word
import Test.QuickCheck.Gen

(><) :: (Gen a -> Gen a) -> (Gen a -> Gen a) -> Gen a -> Gen a
(><) = (.)

class CoArbitrary a where
  coarbitrary :: a -> Gen b -> Gen b

coarbitraryIntegral :: Integral a => a -> Gen b -> Gen b
coarbitraryIntegral = variant

coarbitraryEnum :: Enum a => a -> Gen b -> Gen b
coarbitraryEnum value = variant (fromEnum value)

coarbitraryReal :: Real a => a -> Gen b -> Gen b
coarbitraryReal value = let exact = toRational value in coarbitrary (numerator exact, denominator exact)

coarbitraryShow :: Show a => a -> Gen b -> Gen b
coarbitraryShow value = coarbitrary (show value)

instance CoArbitrary () where coarbitrary _ = id
instance CoArbitrary Bool where coarbitrary = coarbitraryEnum
instance CoArbitrary Ordering where coarbitrary = coarbitraryEnum
instance CoArbitrary Char where coarbitrary = coarbitraryEnum
instance CoArbitrary Int where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int8 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int16 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int32 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Int64 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word8 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word16 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word32 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word64 where coarbitrary = coarbitraryIntegral
instance CoArbitrary Integer where coarbitrary = coarbitraryIntegral
instance CoArbitrary Double where coarbitrary = coarbitraryReal
instance CoArbitrary Float where coarbitrary = coarbitraryReal

instance (Integral a, CoArbitrary a) => CoArbitrary (Ratio a) where
  coarbitrary ratio = coarbitrary (numerator ratio, denominator ratio)

instance CoArbitrary a => CoArbitrary [a] where
  coarbitrary = foldr (\item rest -> coarbitrary (True, item) . rest) (coarbitrary False)

instance CoArbitrary a => CoArbitrary (Maybe a) where
  coarbitrary = maybe (coarbitrary False) (coarbitrary . (True,))

instance CoArbitrary a => CoArbitrary (Set a) where
  coarbitrary = coarbitrary . toList

instance (CoArbitrary k, CoArbitrary v) => CoArbitrary (Map k v) where
  coarbitrary = coarbitrary . Map.toList

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Either a b) where
  coarbitrary = either (coarbitrary . (False,)) (coarbitrary . (True,))

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b) where
  coarbitrary (a, b) = coarbitrary a . coarbitrary b

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c) => CoArbitrary (a, b, c) where
  coarbitrary (a, b, c) = coarbitrary (a, (b, c))

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c, CoArbitrary d) => CoArbitrary (a, b, c, d) where
  coarbitrary (a, b, c, d) = coarbitrary (a, (b, c, d))
