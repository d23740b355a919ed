-- | Wrappers that change how an argument of a property is generated, shrunk or shown.
module Test.QuickCheck.Modifiers
  ( Blind (..), Fixed (..), OrderedList (..), NonEmptyList (..), SortedList (..), InfiniteList (..)
  , Positive (..), Negative (..), NonZero (..), NonNegative (..), NonPositive (..)
  , Large (..), Small (..), Shrink2 (..), ASCIIString (..), UnicodeString (..), PrintableString (..)
  ) where

import Control.Exception (throw)
import Data.Char (isAscii, isPrint)
import Data.List (sort)
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Gen
import Thunkbook.QuickCheck.Trial (Discarding (..))

-- | The shrinks that keep an invariant.
shrinkWithin :: Arbitrary a => (a -> Bool) -> (a -> b) -> a -> [b]
shrinkWithin holds wrap = map wrap . filter holds . shrink

newtype Blind a = Blind {getBlind :: a}
  deriving (Eq, Ord, Enum, Num, Real, Integral, Functor, Arbitrary)

instance Show (Blind a) where
  show _ = "(*)"

newtype Fixed a = Fixed {getFixed :: a}
  deriving (Eq, Ord, Show, Read, Enum, Num, Real, Integral, Functor)

instance Arbitrary a => Arbitrary (Fixed a) where
  arbitrary = Fixed <$> arbitrary

newtype OrderedList a = Ordered {getOrdered :: [a]}
  deriving (Eq, Ord, Show, Read, Functor)

instance (Ord a, Arbitrary a) => Arbitrary (OrderedList a) where
  arbitrary = Ordered <$> orderedList
  shrink = shrinkWithin (\items -> items == sort items) Ordered . getOrdered

newtype SortedList a = Sorted {getSorted :: [a]}
  deriving (Eq, Ord, Show, Read, Functor)

instance (Arbitrary a, Ord a) => Arbitrary (SortedList a) where
  arbitrary = Sorted <$> orderedList
  shrink = shrinkMap (Sorted . sort) getSorted

newtype NonEmptyList a = NonEmpty {getNonEmpty :: [a]}
  deriving (Eq, Ord, Show, Read, Functor)

instance Arbitrary a => Arbitrary (NonEmptyList a) where
  arbitrary = NonEmpty <$> arbitrary `suchThat` (not . null)
  shrink = shrinkWithin (not . null) NonEmpty . getNonEmpty

-- | An endless list, which shrinks to the part of it that the property looked at.
data InfiniteList a = InfiniteList {getInfiniteList :: [a], infiniteListInternalData :: InfiniteListInternalData a}

data InfiniteListInternalData a = Endless | Prefix [a]

instance Show a => Show (InfiniteList a) where
  showsPrec _ (InfiniteList _ Endless) = showString "<infinite list>"
  showsPrec precedence (InfiniteList _ (Prefix items)) = showParen (precedence > 10) (shows items . showString " ++ ...")

instance Arbitrary a => Arbitrary (InfiniteList a) where
  arbitrary = (`InfiniteList` Endless) <$> infiniteList
  shrink (InfiniteList items known) = map fromPrefix $ case known of
    Endless -> [take count items | count <- iterate (* 2) 1]
    Prefix prefix -> shrink prefix
    where
      fromPrefix prefix = InfiniteList (prefix ++ throw Discarding) (Prefix prefix)

newtype Positive a = Positive {getPositive :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Positive a) where
  arbitrary = Positive <$> fmap abs arbitrary `suchThat` (> 0)
  shrink = shrinkWithin (> 0) Positive . getPositive

newtype Negative a = Negative {getNegative :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (Negative a) where
  arbitrary = Negative <$> arbitrary `suchThat` (< 0)
  shrink = shrinkWithin (< 0) Negative . getNegative

newtype NonZero a = NonZero {getNonZero :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Eq a, Arbitrary a) => Arbitrary (NonZero a) where
  arbitrary = NonZero <$> arbitrary `suchThat` (/= 0)
  shrink = shrinkWithin (/= 0) NonZero . getNonZero

newtype NonNegative a = NonNegative {getNonNegative :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonNegative a) where
  arbitrary = NonNegative <$> fmap abs arbitrary `suchThat` (>= 0)
  shrink = shrinkWithin (>= 0) NonNegative . getNonNegative

newtype NonPositive a = NonPositive {getNonPositive :: a}
  deriving (Eq, Ord, Show, Read, Enum, Functor)

instance (Num a, Ord a, Arbitrary a) => Arbitrary (NonPositive a) where
  arbitrary = NonPositive <$> arbitrary `suchThat` (<= 0)
  shrink = shrinkWithin (<= 0) NonPositive . getNonPositive

newtype Large a = Large {getLarge :: a}
  deriving (Eq, Ord, Show, Read, Enum, Num, Real, Integral, Functor)

instance (Integral a, Bounded a) => Arbitrary (Large a) where
  arbitrary = Large <$> arbitrarySizedBoundedIntegral
  shrink = shrinkIntegral

newtype Small a = Small {getSmall :: a}
  deriving (Eq, Ord, Show, Read, Enum, Num, Real, Integral, Functor)

instance Integral a => Arbitrary (Small a) where
  arbitrary = arbitrarySizedIntegral
  shrink = shrinkIntegral

-- | Takes two shrinking steps at a time.
newtype Shrink2 a = Shrink2 {getShrink2 :: a}
  deriving (Eq, Ord, Show, Read, Enum, Num, Real, Integral, Functor)

instance Arbitrary a => Arbitrary (Shrink2 a) where
  arbitrary = Shrink2 <$> arbitrary
  shrink (Shrink2 value) = let nearer = shrink value in map Shrink2 (nearer ++ concatMap shrink nearer)

newtype ASCIIString = ASCIIString {getASCIIString :: String}
  deriving (Eq, Ord, Show, Read)

instance Arbitrary ASCIIString where
  arbitrary = ASCIIString <$> listOf arbitraryASCIIChar
  shrink = shrinkWithin (all isAscii) ASCIIString . getASCIIString

newtype UnicodeString = UnicodeString {getUnicodeString :: String}
  deriving (Eq, Ord, Show, Read)

instance Arbitrary UnicodeString where
  arbitrary = UnicodeString <$> listOf arbitraryUnicodeChar
  shrink = shrinkMap UnicodeString getUnicodeString

newtype PrintableString = PrintableString {getPrintableString :: String}
  deriving (Eq, Ord, Show, Read)

instance Arbitrary PrintableString where
  arbitrary = PrintableString <$> listOf arbitraryPrintableChar
  shrink = shrinkWithin (all isPrint) PrintableString . getPrintableString
