-- | A container that is folded and traversed from its last element to its first.
module Data.Functor.Reverse (Reverse (..)) where

import Control.Applicative
import Control.Applicative.Backwards
import Control.Monad
import Data.Functor.Classes
import Data.Monoid (Dual (..))

newtype Reverse f a = Reverse {getReverse :: f a}
  deriving (Functor, Applicative, Alternative, Monad, MonadPlus, MonadFail)

instance Foldable f => Foldable (Reverse f) where
  foldMap f (Reverse items) = getDual (foldMap (Dual . f) items)
  foldr step end (Reverse items) = foldl (flip step) end items
  foldl step start (Reverse items) = foldr (flip step) start items
  null (Reverse items) = null items
  length (Reverse items) = length items

instance Traversable f => Traversable (Reverse f) where
  traverse f (Reverse items) = Reverse <$> forwards (traverse (Backwards . f) items)

instance Eq1 f => Eq1 (Reverse f) where
  liftEq same (Reverse left) (Reverse right) = liftEq same left right

instance Ord1 f => Ord1 (Reverse f) where
  liftCompare order (Reverse left) (Reverse right) =
    liftCompare order left right

instance Show1 f => Show1 (Reverse f) where
  liftShowsPrec showsA showsAs precedence (Reverse inner) =
    showsUnaryWith (liftShowsPrec showsA showsAs) "Reverse" precedence inner

instance Read1 f => Read1 (Reverse f) where
  liftReadsPrec readsA readsAs =
    readsData (readsUnaryWith (liftReadsPrec readsA readsAs) "Reverse" Reverse)

instance (Eq1 f, Eq a) => Eq (Reverse f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Reverse f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Reverse f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Reverse f a) where
  readsPrec = readsPrec1
