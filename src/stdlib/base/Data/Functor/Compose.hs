-- | One functor inside another.
module Data.Functor.Compose (Compose (..)) where

import Data.Functor.Classes
import GHC.Base (Alternative (..))
import GHC.Read (Read (..))
import Thunkbook.Wrapper

infixr 9 `Compose`

newtype Compose f g a = Compose {getCompose :: f (g a)}

deriving instance Eq (f (g a)) => Eq (Compose f g a)
deriving instance Ord (f (g a)) => Ord (Compose f g a)
deriving instance Semigroup (f (g a)) => Semigroup (Compose f g a)
deriving instance Monoid (f (g a)) => Monoid (Compose f g a)

instance Show (f (g a)) => Show (Compose f g a) where
  showsPrec precedence = showsWrapped "Compose" precedence . getCompose

instance Read (f (g a)) => Read (Compose f g a) where
  readPrec = readWrapped "Compose" Compose

instance (Functor f, Functor g) => Functor (Compose f g) where
  fmap f (Compose nested) = Compose (fmap (fmap f) nested)

instance (Foldable f, Foldable g) => Foldable (Compose f g) where
  foldMap f (Compose nested) = foldMap (foldMap f) nested

instance (Traversable f, Traversable g) => Traversable (Compose f g) where
  traverse f (Compose nested) = Compose <$> traverse (traverse f) nested

instance (Applicative f, Applicative g) => Applicative (Compose f g) where
  pure = Compose . pure . pure
  liftA2 f (Compose left) (Compose right) = Compose (liftA2 (liftA2 f) left right)

instance (Alternative f, Applicative g) => Alternative (Compose f g) where
  empty = Compose empty
  Compose left <|> Compose right = Compose (left <|> right)

instance (Eq1 f, Eq1 g) => Eq1 (Compose f g) where
  liftEq equal (Compose left) (Compose right) = liftEq (liftEq equal) left right

instance (Ord1 f, Ord1 g) => Ord1 (Compose f g) where
  liftCompare order (Compose left) (Compose right) = liftCompare (liftCompare order) left right

instance (Show1 f, Show1 g) => Show1 (Compose f g) where
  liftShowsPrec one many precedence =
    showsUnaryWith (liftShowsPrec (liftShowsPrec one many) (liftShowList one many)) "Compose" precedence
      . getCompose

instance (Read1 f, Read1 g) => Read1 (Compose f g) where
  liftReadPrec one many =
    readData (readUnaryWith (liftReadPrec (liftReadPrec one many) (liftReadListPrec one many)) "Compose" Compose)
