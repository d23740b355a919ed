{-# LANGUAGE DerivingVia #-}

-- | Default generators for types, and the simpler values to try when one makes a property fail.
module Test.QuickCheck.Arbitrary
  ( Arbitrary (..), CoArbitrary (..), Arbitrary1 (..), arbitrary1, shrink1
  , Arbitrary2 (..), arbitrary2, shrink2, (><)
  , applyArbitrary2, applyArbitrary3, applyArbitrary4
  , arbitrarySizedIntegral, arbitrarySizedNatural, arbitraryBoundedIntegral
  , arbitrarySizedBoundedIntegral, arbitrarySizedFractional, arbitraryBoundedRandom
  , arbitraryBoundedEnum, arbitraryUnicodeChar, arbitraryASCIIChar, arbitraryPrintableChar
  , shrinkNothing, shrinkList, shrinkMap, shrinkMapBy, shrinkIntegral, shrinkRealFrac
  , shrinkDecimal, shrinkBoundedEnum
  , coarbitraryIntegral, coarbitraryReal, coarbitraryShow, coarbitraryEnum
  , vector, orderedList, infiniteList
  ) where

import Control.Applicative (ZipList (..))
import Control.Monad (liftM2, liftM3, liftM4, liftM5)
import Data.Char (GeneralCategory (..), generalCategory, isDigit, isLower, isPrint, isSpace, isUpper, toLower)
import Data.Complex (Complex (..))
import Data.Foldable (toList)
import Data.Functor.Const (Const (..))
import Data.Functor.Identity (Identity (..))
import Data.Int
import qualified Data.IntMap as IntMap
import qualified Data.IntSet as IntSet
import Data.List (nub, sort)
import qualified Data.Map as Map
import Data.Monoid (All (..), Any (..), Dual (..), First (..), Last (..), Product (..), Sum (..))
import Data.Ratio (Ratio, (%))
import qualified Data.Sequence as Sequence
import qualified Data.Set as Set
import Data.Tree (Tree (..))
import Data.Word
import System.Random (Random)
import Test.QuickCheck.Gen
import Test.QuickCheck.Gen.Unsafe (promote)
import Thunkbook.QuickCheck.CoArbitrary
import Thunkbook.QuickCheck.Shrink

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

class Arbitrary2 f where
  liftArbitrary2 :: Gen a -> Gen b -> Gen (f a b)

  liftShrink2 :: (a -> [a]) -> (b -> [b]) -> f a b -> [f a b]
  liftShrink2 _ _ = shrinkNothing

arbitrary2 :: (Arbitrary2 f, Arbitrary a, Arbitrary b) => Gen (f a b)
arbitrary2 = liftArbitrary2 arbitrary arbitrary

shrink2 :: (Arbitrary2 f, Arbitrary a, Arbitrary b) => f a b -> [f a b]
shrink2 = liftShrink2 shrink shrink

applyArbitrary2 :: (Arbitrary a, Arbitrary b) => (a -> b -> r) -> Gen r
applyArbitrary2 make = liftM2 make arbitrary arbitrary

applyArbitrary3 :: (Arbitrary a, Arbitrary b, Arbitrary c) => (a -> b -> c -> r) -> Gen r
applyArbitrary3 make = liftM3 make arbitrary arbitrary arbitrary

applyArbitrary4 :: (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => (a -> b -> c -> d -> r) -> Gen r
applyArbitrary4 make = liftM4 make arbitrary arbitrary arbitrary arbitrary

vector :: Arbitrary a => Int -> Gen [a]
vector count = vectorOf count arbitrary

orderedList :: (Ord a, Arbitrary a) => Gen [a]
orderedList = sort <$> arbitrary

infiniteList :: Arbitrary a => Gen [a]
infiniteList = infiniteListOf arbitrary

arbitrarySizedIntegral, arbitrarySizedNatural :: Integral a => Gen a
arbitrarySizedIntegral = sized (\size -> chooseRepresentable (-size, size))
arbitrarySizedNatural = sized (\size -> chooseRepresentable (0, size))

-- | Leaves out the numbers of the range that would wrap round in the type.
chooseRepresentable :: forall a. Integral a => (Int, Int) -> Gen a
chooseRepresentable range = fromIntegral <$> chooseInt range `suchThat` survives
  where
    survives number = toInteger (fromIntegral number :: a) == toInteger number

arbitraryBoundedIntegral :: (Bounded a, Integral a) => Gen a
arbitraryBoundedIntegral = chooseBoundedIntegral (minBound, maxBound)

-- | The number of bits grows with the size, and covers the whole type from size 80.
arbitrarySizedBoundedIntegral :: forall a. (Bounded a, Integral a) => Gen a
arbitrarySizedBoundedIntegral = sized $ \size ->
  let reach = 2 ^ (size * max 40 bits `div` 80)
   in fromInteger <$> chooseInteger (max low (-reach), min high reach)
  where
    (low, high) = (toInteger (minBound :: a), toInteger (maxBound :: a))
    bits = length (takeWhile (> 0) (iterate (`div` 2) (max high (-low))))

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

shrinkMap :: Arbitrary a => (a -> b) -> (b -> a) -> b -> [b]
shrinkMap to from = shrinkMapBy to from shrink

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

-- | Whole numbers, simple fractions, and numbers that use every bit, which show rounding errors.
arbitraryFloating :: Fractional a => Gen a -> Gen a
arbitraryFloating unit = oneof [unit, fromInteger <$> arbitrary, arbitrarySizedFractional, spread]
  where
    spread = sized (\size -> (\share -> share * fromIntegral (2 * size) - fromIntegral size) <$> unit)

instance Arbitrary Double where
  arbitrary = arbitraryFloating genDouble
  shrink = shrinkDecimal

instance Arbitrary Float where
  arbitrary = arbitraryFloating genFloat
  shrink = shrinkDecimal

instance Integral a => Arbitrary (Ratio a) where
  arbitrary = arbitrarySizedFractional
  shrink = shrinkRealFrac

instance Arbitrary1 Maybe where
  liftArbitrary generator = frequency [(1, pure Nothing), (3, generator >>= pure . Just)]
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

instance Arbitrary2 Either where
  liftArbitrary2 left right = oneof [left >>= pure . Left, right >>= pure . Right]
  liftShrink2 left right = either (map Left . left) (map Right . right)

instance Arbitrary a => Arbitrary1 (Either a) where
  liftArbitrary = liftArbitrary2 arbitrary
  liftShrink = liftShrink2 shrink

instance (Arbitrary a, Arbitrary b) => Arbitrary (Either a b) where
  arbitrary = arbitrary2
  shrink = shrink2

instance Arbitrary2 (,) where
  liftArbitrary2 = liftM2 (,)
  liftShrink2 first second (a, b) = map (,b) (first a) ++ map (a,) (second b)

instance Arbitrary a => Arbitrary1 ((,) a) where
  liftArbitrary = liftArbitrary2 arbitrary
  liftShrink = liftShrink2 shrink

instance (Arbitrary a, Arbitrary b) => Arbitrary (a, b) where
  arbitrary = arbitrary2
  shrink = shrink2

instance (Arbitrary a, Arbitrary b, Arbitrary c) => Arbitrary (a, b, c) where
  arbitrary = applyArbitrary3 (,,)
  shrink = shrinkMap (\(a, (b, c)) -> (a, b, c)) (\(a, b, c) -> (a, (b, c)))

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d) => Arbitrary (a, b, c, d) where
  arbitrary = applyArbitrary4 (,,,)
  shrink = shrinkMap (\(a, (b, c, d)) -> (a, b, c, d)) (\(a, b, c, d) -> (a, (b, c, d)))

instance (Arbitrary a, Arbitrary b, Arbitrary c, Arbitrary d, Arbitrary e) => Arbitrary (a, b, c, d, e) where
  arbitrary = liftM5 (,,,,) arbitrary arbitrary arbitrary arbitrary arbitrary
  shrink = shrinkMap (\(a, (b, c, d, e)) -> (a, b, c, d, e)) (\(a, b, c, d, e) -> (a, (b, c, d, e)))

instance (CoArbitrary a, Arbitrary b) => Arbitrary (a -> b) where
  arbitrary = promote (`coarbitrary` arbitrary)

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

-- | The size bounds the number of nodes.
instance Arbitrary a => Arbitrary (Tree a) where
  arbitrary = sized (\size -> chooseInt (0, size) >>= withDescendants)
    where
      withDescendants count = Node <$> arbitrary <*> forest count
      forest 0 = pure []
      forest count = do
        inFirst <- chooseInt (1, count)
        (:) <$> withDescendants (inFirst - 1) <*> forest (count - inFirst)
  shrink (Node root children) = children ++ map (uncurry Node) (shrink (root, children))

instance Arbitrary a => Arbitrary (Complex a) where
  arbitrary = applyArbitrary2 (:+)
  shrink (real :+ imaginary) = map (uncurry (:+)) (shrink (real, imaginary))

deriving newtype instance Arbitrary a => Arbitrary (Identity a)
deriving newtype instance Arbitrary a => Arbitrary (Const a b)
deriving newtype instance Arbitrary a => Arbitrary (ZipList a)
deriving newtype instance Arbitrary a => Arbitrary (Dual a)
deriving newtype instance Arbitrary a => Arbitrary (First a)
deriving newtype instance Arbitrary a => Arbitrary (Last a)
deriving newtype instance Arbitrary a => Arbitrary (Sum a)
deriving newtype instance Arbitrary a => Arbitrary (Product a)
deriving newtype instance Arbitrary All
deriving newtype instance Arbitrary Any
