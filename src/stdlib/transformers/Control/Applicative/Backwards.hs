-- | An applicative functor with its effects in the opposite order.
module Control.Applicative.Backwards (Backwards (..)) where

import Control.Applicative
import Data.Functor.Classes

newtype Backwards f a = Backwards {forwards :: f a}
  deriving (Functor, Foldable, Traversable)

instance Applicative f => Applicative (Backwards f) where
  pure a = Backwards (pure a)
  Backwards function <*> Backwards argument = Backwards (argument <**> function)
  liftA2 f (Backwards first) (Backwards second) = Backwards (liftA2 (flip f) second first)

instance Alternative f => Alternative (Backwards f) where
  empty = Backwards empty
  Backwards first <|> Backwards second = Backwards (first <|> second)

instance Eq1 f => Eq1 (Backwards f) where
  liftEq same (Backwards left) (Backwards right) = liftEq same left right

instance Ord1 f => Ord1 (Backwards f) where
  liftCompare order (Backwards left) (Backwards right) =
    liftCompare order left right

instance Show1 f => Show1 (Backwards f) where
  liftShowsPrec showsA showsAs precedence (Backwards inner) =
    showsUnaryWith (liftShowsPrec showsA showsAs) "Backwards" precedence inner

instance Read1 f => Read1 (Backwards f) where
  liftReadsPrec readsA readsAs =
    readsData (readsUnaryWith (liftReadsPrec readsA readsAs) "Backwards" Backwards)

instance (Eq1 f, Eq a) => Eq (Backwards f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Backwards f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Backwards f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Backwards f a) where
  readsPrec = readsPrec1
