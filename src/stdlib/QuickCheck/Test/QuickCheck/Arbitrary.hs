{-# LANGUAGE DerivingVia #-}

-- | Default generators for types, and the simpler values to try when one makes a property fail.
module Test.QuickCheck.Arbitrary
  ( Arbitrary (..), CoArbitrary (..), Arbitrary1 (..), arbitrary1, shrink1
  , applyArbitrary2, applyArbitrary3, applyArbitrary4
  , arbitrarySizedIntegral, arbitrarySizedNatural, arbitraryBoundedIntegral
  , arbitrarySizedBoundedIntegral, arbitrarySizedFractional, arbitraryBoundedRandom
  , arbitraryBoundedEnum, arbitraryUnicodeChar, arbitraryASCIIChar, arbitraryPrintableChar
  , shrinkNothing, shrinkList, shrinkMap, shrinkMapBy, shrinkIntegral, shrinkRealFrac
  , shrinkDecimal, shrinkBoundedEnum
  , coarbitraryIntegral, coarbitraryReal, coarbitraryShow, coarbitraryEnum
  , vector, orderedList, infiniteList
  ) where

import Data.Char (GeneralCategory (..), generalCategory, isDigit, isLower, isPrint, isSpace, isUpper, toLower)
import Data.Foldable (toList)
import Data.Functor.Identity (Identity (..))
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List (inits, nub, sort, tails)
import qualified Data.Map as Map
import Data.Monoid (All (..), Any (..), Product (..), Sum (..))
import Data.Ratio (Ratio, denominator, numerator, (%))
import qualified Data.Sequence as Sequence
import qualified Data.Set as Set
import Data.Word
import System.Random (Random)
import Test.QuickCheck.Gen

class Arbitrary a where
  arbitrary :: Gen a

  shrink :: a -> [a]
  shrink = shrinkNothing

class Arbitrary1 f where
  liftArbitrary :: Gen a -> Gen (f a)

  liftShrink :: (a -> [a]) -> f a -> [f a]
  liftShrink _ = shrinkNothing

arbitrary1 :: (Arbitrary1 f, Arbitrary a) => Gen (f a)
arbitrary1 = liftArbitrary arbitrary

shrink1 :: (Arbitrary1 f, Arbitrary a) => f a -> [f a]
shrink1 = liftShrink shrink

applyArbitrary2 :: (Arbitrary a, Arbitrary b) => (a -> b -> r) -> Gen r
applyArbitrary2 make = make <$> arbitrary <*> arbitrary

applyArbitrary3 :: (Arbitrary a, Arbitrary b, Arbitrary c) => (a -> b -> c -> r) -> Gen r
applyArbitrary3 make = applyArbitrary2 make <*> arbitrary

applyArbitrary4 :: (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => (a -> b -> c -> d -> r) -> Gen r
applyArbitrary4 make = applyArbitrary3 make <*> arbitrary

vector :: Arbitrary a => Int -> Gen [a]
vector count = vectorOf count arbitrary

orderedList :: (Ord a, Arbitrary a) => Gen [a]
orderedList = sort <$> arbitrary

infiniteList :: Arbitrary a => Gen [a]
infiniteList = infiniteListOf arbitrary

arbitrarySizedIntegral, arbitrarySizedNatural :: Integral a => Gen a
arbitrarySizedIntegral = sized (\size -> fromIntegral <$> chooseInt (-size, size))
arbitrarySizedNatural = sized (\size -> fromIntegral <$> chooseInt (0, size))

arbitraryBoundedIntegral :: (Bounded a, Integral a) => Gen a
arbitraryBoundedIntegral = chooseBoundedIntegral (minBound, maxBound)

-- | The number of bits grows with the size, and covers the whole type from size 80.
arbitrarySizedBoundedIntegral :: forall a. (Bounded a, Integral a) => Gen a
arbitrarySizedBoundedIntegral = sized $ \size ->
  let reach = 2 ^ (size * max 40 bits `div` 80)
   in fromInteger <$> chooseInteger (max low (-reach), min high reach)
  where
    (low, high) = (toInteger (minBound :: a), toInteger (maxBound :: a))
    bits = length (takeWhile (> 0) (iterate (`div` 2) high))

arbitrarySizedFractional :: Fractional a => Gen a
arbitrarySizedFractional = sized $ \size -> do
  below <- chooseInteger (1, max 1 (toInteger size))
  above <- chooseInteger (-toInteger size * below, toInteger size * below)
  pure (fromRational (above % below))

arbitraryBoundedRandom :: (Bounded a, Random a) => Gen a
arbitraryBoundedRandom = choose (minBound, maxBound)

arbitraryBoundedEnum :: (Bounded a, Enum a) => Gen a
arbitraryBoundedEnum = chooseEnum (minBound, maxBound)

arbitraryASCIIChar, arbitraryUnicodeChar, arbitraryPrintableChar :: Gen Char
arbitraryASCIIChar = chooseEnum ('\0', '\127')
arbitraryUnicodeChar = arbitraryBoundedEnum `suchThat` ((`notElem` [Surrogate, NotAssigned]) . generalCategory)
arbitraryPrintableChar = arbitrary `suchThat` isPrint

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

shrinkMap :: Arbitrary a => (a -> b) -> (b -> a) -> b -> [b]
shrinkMap to from = shrinkMapBy to from shrink

shrinkMapBy :: (a -> b) -> (b -> a) -> (a -> [a]) -> b -> [b]
shrinkMapBy to from shrinkOther value = to <$> shrinkOther (from value)

-- | Zero, and then values that halve the distance back to the number.
shrinkIntegral :: Integral a => a -> [a]
shrinkIntegral number = [negate number | negate number > number] ++ map (number -) distances
  where
    distances = takeWhile (/= 0) (iterate (`quot` 2) number)

shrinkRealFrac :: RealFrac a => a -> [a]
shrinkRealFrac = shrinkOnScales (take 8 (iterate (* 2) 1))

shrinkDecimal :: RealFrac a => a -> [a]
shrinkDecimal = shrinkOnScales (take 6 (iterate (* 10) 1))

-- | Shrinks the number as a whole number of ever finer units, until a unit fits it exactly.
shrinkOnScales :: RealFrac a => [Integer] -> a -> [a]
shrinkOnScales scales number
  | number /= number = 0 : take 10 (iterate (* 2) 1)
  | number /= 0 && number * 2 == number = 0 : takeWhile (< abs number) (iterate (\x -> x * x) 2)
  | number < 0 = negate number : map negate (shrinkOnScales scales (negate number))
  | otherwise = [smaller | unit <- coarse ++ take 1 exact, smaller <- at unit, smaller < number]
  where
    count unit = round (toRational number * fromInteger unit) :: Integer
    value unit units = fromRational (units % unit)
    (coarse, exact) = break (\unit -> value unit (count unit) == number) scales
    at unit = map (value unit) (count unit : shrinkIntegral (count unit))

shrinkBoundedEnum :: (Bounded a, Enum a, Eq a) => a -> [a]
shrinkBoundedEnum value = takeWhile (/= value) [minBound ..]

instance Arbitrary () where
  arbitrary = pure ()

instance Arbitrary Bool where
  arbitrary = arbitraryBoundedEnum
  shrink = shrinkBoundedEnum

instance Arbitrary Ordering where
  arbitrary = arbitraryBoundedEnum
  shrink = reverse . shrinkBoundedEnum

instance Arbitrary Char where
  arbitrary = frequency [(3, arbitraryASCIIChar), (1, arbitraryUnicodeChar)]
  shrink c = filter ((< oddness c) . oddness) (nub ("abc" ++ [toLower c | isUpper c] ++ "ABC123 \n"))
    where
      oddness x = (length (takeWhile (not . ($ x)) [isLower, isUpper, isDigit, (== ' '), isSpace]), x)

instance Arbitrary Integer where
  arbitrary = arbitrarySizedIntegral
  shrink = shrinkIntegral

instance Arbitrary Int where
  arbitrary = arbitrarySizedIntegral
  shrink = shrinkIntegral

instance Arbitrary Word where
  arbitrary = arbitrarySizedNatural
  shrink = shrinkIntegral

-- | The instance that the fixed-size integers share.
newtype FixedSize a = FixedSize a

instance (Bounded a, Integral a) => Arbitrary (FixedSize a) where
  arbitrary = FixedSize <$> arbitrarySizedBoundedIntegral
  shrink (FixedSize number) = map FixedSize (shrinkIntegral number)

deriving via FixedSize Int8 instance Arbitrary Int8
deriving via FixedSize Int16 instance Arbitrary Int16
deriving via FixedSize Int32 instance Arbitrary Int32
deriving via FixedSize Int64 instance Arbitrary Int64
deriving via FixedSize Word8 instance Arbitrary Word8
deriving via FixedSize Word16 instance Arbitrary Word16
deriving via FixedSize Word32 instance Arbitrary Word32
deriving via FixedSize Word64 instance Arbitrary Word64

instance Arbitrary Double where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkDecimal

instance Arbitrary Float where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkDecimal

instance Integral a => Arbitrary (Ratio a) where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkRealFrac

instance Arbitrary1 Maybe where
  liftArbitrary generator = frequency [(1, pure Nothing), (3, Just <$> generator)]
  liftShrink shrinkItem = foldMap (\item -> Nothing : map Just (shrinkItem item))

instance Arbitrary a => Arbitrary (Maybe a) where
  arbitrary = arbitrary1
  shrink = shrink1

instance Arbitrary1 [] where
  liftArbitrary = listOf
  liftShrink = shrinkList

instance Arbitrary a => Arbitrary [a] where
  arbitrary = arbitrary1
  shrink = shrink1

instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where
  arbitrary = oneof [Left <$> arbitrary, Right <$> arbitrary]
  shrink = either (map Left . shrink) (map Right . shrink)

instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where
  arbitrary = applyArbitrary2 (,)
  shrink (a, b) = map (,b) (shrink a) ++ map (a,) (shrink b)

instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c) where
  arbitrary = applyArbitrary3 (,,)
  shrink = shrinkMap (\(a, (b, c)) -> (a, b, c)) (\(a, b, c) -> (a, (b, c)))

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => Arbitrary (a, b, c, d) where
  arbitrary = applyArbitrary4 (,,,)
  shrink = shrinkMap (\(a, (b, c, d)) -> (a, b, c, d)) (\(a, b, c, d) -> (a, (b, c, d)))

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e) => Arbitrary (a, b, c, d, e) where
  arbitrary = applyArbitrary4 (,,,,) <*> arbitrary
  shrink = shrinkMap (\(a, (b, c, d, e)) -> (a, b, c, d, e)) (\(a, b, c, d, e) -> (a, (b, c, d, e)))

instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b) where
  arbitrary = MkGen (\seed size argument -> unGen (coarbitrary argument arbitrary) seed size)

instance (Ord a, Arbitrary a) => Arbitrary (Set.Set a) where
  arbitrary = Set.fromList <$> arbitrary
  shrink = shrinkMap Set.fromList Set.toList

instance (Ord k, Arbitrary k, Arbitrary v) => Arbitrary (Map.Map k v) where
  arbitrary = Map.fromList <$> arbitrary
  shrink = shrinkMap Map.fromList Map.toList

instance Arbitrary IntSet.IntSet where
  arbitrary = IntSet.fromList <$> arbitrary
  shrink = shrinkMap IntSet.fromList IntSet.toList

instance Arbitrary a => Arbitrary (IntMap.IntMap a) where
  arbitrary = IntMap.fromList <$> arbitrary
  shrink = shrinkMap IntMap.fromList IntMap.toList

instance Arbitrary a => Arbitrary (Sequence.Seq a) where
  arbitrary = Sequence.fromList <$> arbitrary
  shrink = shrinkMap Sequence.fromList toList

deriving newtype instance Arbitrary a => Arbitrary (Identity a)
deriving newtype instance Arbitrary a => Arbitrary (Sum a)
deriving newtype instance Arbitrary a => Arbitrary (Product a)
deriving newtype instance Arbitrary All
deriving newtype instance Arbitrary Any

-- | A value as a way to vary a generator, which is what makes a random function.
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

instance CoArbitrary () where coarbitrary = coarbitraryEnum
instance CoArbitrary Bool where coarbitrary = coarbitraryEnum
instance CoArbitrary Ordering where coarbitrary = coarbitraryEnum
instance CoArbitrary Char where coarbitrary = coarbitraryEnum
instance CoArbitrary Int where coarbitrary = coarbitraryIntegral
instance CoArbitrary Word where coarbitrary = coarbitraryIntegral
instance CoArbitrary Integer where coarbitrary = coarbitraryIntegral
instance CoArbitrary Double where coarbitrary = coarbitraryReal
instance CoArbitrary Float where coarbitrary = coarbitraryReal

instance CoArbitrary a => CoArbitrary [a] where
  coarbitrary = foldr (\item rest -> coarbitrary (True, item) . rest) (coarbitrary False)

instance CoArbitrary a => CoArbitrary (Maybe a) where
  coarbitrary = coarbitrary . toList

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (Either a b) where
  coarbitrary = either (coarbitrary . (False,)) (coarbitrary . (True,))

instance (CoArbitrary a, CoArbitrary b) => CoArbitrary (a, b) where
  coarbitrary (a, b) = coarbitrary a . coarbitrary b

instance (CoArbitrary a, CoArbitrary b, CoArbitrary c) => CoArbitrary (a, b, c) where
  coarbitrary (a, b, c) = coarbitrary (a, (b, c))
