{-# LANGUAGE GADTs #-}

-- | Evidence that two types are the same.
module Data.Type.Equality
  ( type (~), (:~:) (..), (:~~:) (..), sym, trans, castWith, gcastWith, apply, inner, outer
  , TestEquality (..)
  ) where

import Control.Category (Category (..))
import GHC.Types
import Prelude hiding (id, (.))

infix 4 :~:, :~~:

data a :~: b where
  Refl :: a :~: a

instance Eq (a :~: b) where
  Refl == Refl = True

instance Ord (a :~: b) where
  compare Refl Refl = EQ

instance Show (a :~: b) where
  showsPrec _ Refl = showString "Refl"

instance (a ~ b) => Bounded (a :~: b) where
  minBound = Refl
  maxBound = Refl

instance Category (:~:) where
  id = Refl
  (.) = flip trans

-- | Also for types whose kinds may differ.
data (a :: k1) :~~: (b :: k2) where
  HRefl :: a :~~: a

instance Eq (a :~~: b) where
  HRefl == HRefl = True

instance Show (a :~~: b) where
  showsPrec _ HRefl = showString "HRefl"

sym :: a :~: b -> b :~: a
sym Refl = Refl

trans :: a :~: b -> b :~: c -> a :~: c
trans Refl Refl = Refl

castWith :: a :~: b -> a -> b
castWith Refl x = x

gcastWith :: a :~: b -> ((a ~ b) => r) -> r
gcastWith Refl x = x

apply :: f :~: g -> a :~: b -> f a :~: g b
apply Refl Refl = Refl

inner :: f a :~: g b -> a :~: b
inner Refl = Refl

outer :: f a :~: g b -> f :~: g
outer Refl = Refl

class TestEquality f where
  testEquality :: f a -> f b -> Maybe (a :~: b)

instance TestEquality ((:~:) a) where
  testEquality Refl Refl = Just Refl
