{-# LANGUAGE UndecidableInstances #-}

-- | Data types as sums of products, so that one definition can serve them all.
module Thunkbook.Public.GHC.Generics
  ( module GHC.Generics, module Thunkbook.Generics.Metadata, Generically (..), Generically1 (..)
  ) where

import GHC.Base (Alternative (..))
import GHC.Generics hiding (Nat)
import Thunkbook.Generics.Instances ()
import Thunkbook.Generics.Metadata
import Thunkbook.Generics.Parts ()

-- | Lends a type the instances of its representation, through @DerivingVia@.
newtype Generically a = Generically a

instance (Generic a, Semigroup (Rep a ())) => Semigroup (Generically a) where
  Generically x <> Generically y = Generically (to (from x <> from y :: Rep a ()))

instance (Generic a, Monoid (Rep a ())) => Monoid (Generically a) where
  mempty = Generically (to (mempty :: Rep a ()))

newtype Generically1 f a = Generically1 (f a)

represent :: Generic1 f => Generically1 f a -> Rep1 f a
represent (Generically1 value) = from1 value

rebuild :: Generic1 f => Rep1 f a -> Generically1 f a
rebuild = Generically1 . to1

instance (Generic1 f, Eq (Rep1 f a)) => Eq (Generically1 f a) where
  x == y = represent x == represent y

instance (Generic1 f, Ord (Rep1 f a)) => Ord (Generically1 f a) where
  compare x y = compare (represent x) (represent y)

instance (Generic1 f, Functor (Rep1 f)) => Functor (Generically1 f) where
  fmap f = rebuild . fmap f . represent

instance (Generic1 f, Applicative (Rep1 f)) => Applicative (Generically1 f) where
  pure = rebuild . pure
  liftA2 f x y = rebuild (liftA2 f (represent x) (represent y))

instance (Generic1 f, Alternative (Rep1 f)) => Alternative (Generically1 f) where
  empty = rebuild empty
  x <|> y = rebuild (represent x <|> represent y)
