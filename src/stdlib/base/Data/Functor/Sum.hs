-- | One of two functors.
module Data.Functor.Sum (Sum (..)) where

import Data.Functor.Classes
import GHC.Base ((<|>))

data Sum f g a = InL (f a) | InR (g a)

deriving instance (Eq (f a), Eq (g a)) => Eq (Sum f g a)
deriving instance (Ord (f a), Ord (g a)) => Ord (Sum f g a)
deriving instance (Show (f a), Show (g a)) => Show (Sum f g a)
deriving instance (Read (f a), Read (g a)) => Read (Sum f g a)
deriving instance (Functor f, Functor g) => Functor (Sum f g)
deriving instance (Foldable f, Foldable g) => Foldable (Sum f g)
deriving instance (Traversable f, Traversable g) => Traversable (Sum f g)

toEither :: Sum f g a -> Either (f a) (g a)
toEither (InL left) = Left left
toEither (InR right) = Right right

instance (Eq1 f, Eq1 g) => Eq1 (Sum f g) where
  liftEq equal x y = liftEq2 (liftEq equal) (liftEq equal) (toEither x) (toEither y)

instance (Ord1 f, Ord1 g) => Ord1 (Sum f g) where
  liftCompare order x y = liftCompare2 (liftCompare order) (liftCompare order) (toEither x) (toEither y)

instance (Show1 f, Show1 g) => Show1 (Sum f g) where
  liftShowsPrec one many precedence (InL left) = showsUnaryWith (liftShowsPrec one many) "InL" precedence left
  liftShowsPrec one many precedence (InR right) = showsUnaryWith (liftShowsPrec one many) "InR" precedence right

instance (Read1 f, Read1 g) => Read1 (Sum f g) where
  liftReadPrec one many =
    readData (readUnaryWith (liftReadPrec one many) "InL" InL <|> readUnaryWith (liftReadPrec one many) "InR" InR)
