-- | The monoids that folds over an optic gather into.
module Thunkbook.Lens.Monoids
  ( Leftmost (..), Rightmost (..), Traversed (..), Sequenced (..), NonEmptyDList (..)
  ) where

import Data.List.NonEmpty (NonEmpty, toList)

newtype Leftmost a = Leftmost {getLeftmost :: Maybe a}

instance Semigroup (Leftmost a) where
  Leftmost Nothing <> later = later
  found <> _ = found

instance Monoid (Leftmost a) where
  mempty = Leftmost Nothing

newtype Rightmost a = Rightmost {getRightmost :: Maybe a}

instance Semigroup (Rightmost a) where
  earlier <> Rightmost Nothing = earlier
  _ <> found = found

instance Monoid (Rightmost a) where
  mempty = Rightmost Nothing

-- | Actions whose results are of no interest. The first parameter is the type of those.
newtype Traversed a f = Traversed {getTraversed :: f ()}

instance Applicative f => Semigroup (Traversed a f) where
  Traversed earlier <> Traversed later = Traversed (earlier *> later)

instance Applicative f => Monoid (Traversed a f) where
  mempty = Traversed (pure ())

newtype Sequenced a m = Sequenced {getSequenced :: m ()}

instance Monad m => Semigroup (Sequenced a m) where
  Sequenced earlier <> Sequenced later = Sequenced (earlier >> later)

instance Monad m => Monoid (Sequenced a m) where
  mempty = Sequenced (return ())

newtype NonEmptyDList a = NonEmptyDList {prependTo :: [a] -> NonEmpty a}

instance Semigroup (NonEmptyDList a) where
  earlier <> later = NonEmptyDList (prependTo earlier . toList . prependTo later)
