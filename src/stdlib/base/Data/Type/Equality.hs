{-# LANGUAGE DataKinds #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE TypeFamilies #-}

-- | Evidence that two types are the same.
module Data.Type.Equality
  ( type (~), type (~~), (:~:) (..), (:~~:) (..), sym, trans, castWith, gcastWith, apply, inner, outer
  , TestEquality (..), type (==)
  ) where

import Control.Category (Category (..))
import GHC.Types
import Prelude hiding (id, (.))

infix 4 :~:, :~~:, ==, ~~

-- | Equality of types whose kinds may differ. Kinds play no part in solving it.
type family (a :: k1) ~~ (b :: k2) :: Constraint where
  a ~~ b = (a ~ b)

data a :~: b where
  Refl :: a :~: a

-- | Also for types whose kinds may differ.
data (a :: k1) :~~: (b :: k2) where
  HRefl :: a :~~: a

deriving instance Eq (a :~: b)
deriving instance Ord (a :~: b)
deriving instance Show (a :~: b)

instance (a ~ b) => Read (a :~: b) where
  readsPrec _ = readParen False (\input -> [(Refl, rest) | ("Refl", rest) <- lex input])

instance (a ~ b) => Bounded (a :~: b) where
  minBound = Refl
  maxBound = Refl

instance (a ~ b) => Enum (a :~: b) where
  toEnum 0 = Refl
  toEnum _ = errorWithoutStackTrace "Data.Type.Equality.toEnum: bad argument"
  fromEnum Refl = 0

instance Category (:~:) where
  id = Refl
  Refl . Refl = Refl

instance TestEquality ((:~:) a) where
  testEquality Refl Refl = Just Refl

deriving instance Eq (a :~~: b)
deriving instance Ord (a :~~: b)
deriving instance Show (a :~~: b)

instance (a ~ b) => Read (a :~~: b) where
  readsPrec _ = readParen False (\input -> [(HRefl, rest) | ("HRefl", rest) <- lex input])

instance (a ~ b) => Bounded (a :~~: b) where
  minBound = HRefl
  maxBound = HRefl

instance (a ~ b) => Enum (a :~~: b) where
  toEnum 0 = HRefl
  toEnum _ = errorWithoutStackTrace "Data.Type.Equality.toEnum: bad argument"
  fromEnum HRefl = 0

instance Category (:~~:) where
  id = HRefl
  HRefl . HRefl = HRefl

instance TestEquality ((:~~:) a) where
  testEquality HRefl HRefl = Just Refl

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

type family (a :: k) == (b :: k) :: Bool where
  a == a = 'True
  a == b = 'False
