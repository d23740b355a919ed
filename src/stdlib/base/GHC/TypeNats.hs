{-# LANGUAGE DataKinds #-}
{-# LANGUAGE NoStarIsType #-}
{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Natural numbers in types. The compiler computes the open families.
module GHC.TypeNats
  ( Natural, Nat, KnownNat (..), SNat, fromSNat, natVal, SomeNat (..), someNatVal, sameNat
  , type (+), type (*), type (^), type (-), Div, Mod, CmpNat, type (<=), type (<=?)
  ) where

import Data.Proxy
import Data.Type.Equality
import GHC.Num (Natural)
import Unsafe.Coerce

infix 4 <=, <=?
infixl 6 +, -
infixl 7 *, `Div`, `Mod`
infixr 8 ^

type Nat = Natural

type family (a :: Natural) + (b :: Natural) :: Natural
type family (a :: Natural) * (b :: Natural) :: Natural
type family (a :: Natural) ^ (b :: Natural) :: Natural
type family (a :: Natural) - (b :: Natural) :: Natural
type family Div (a :: Natural) (b :: Natural) :: Natural
type family Mod (a :: Natural) (b :: Natural) :: Natural
type family CmpNat (a :: Natural) (b :: Natural) :: Ordering

type m <=? n = AtMost (CmpNat m n)

type x <= y = (x <=? y) ~ 'True

type family AtMost (order :: Ordering) :: Bool where
  AtMost 'LT = 'True
  AtMost 'EQ = 'True
  AtMost 'GT = 'False

newtype SNat (n :: Nat) = UnsafeSNat Natural

class KnownNat (n :: Nat) where
  natSing :: SNat n

fromSNat :: SNat n -> Natural
fromSNat (UnsafeSNat value) = value

natVal :: forall n proxy. KnownNat n => proxy n -> Natural
natVal _ = fromSNat (natSing :: SNat n)

data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)

-- | Has the representation of a 'SomeNat', whose dictionary has one field.
data Forged = Forged (Maybe Natural) (Proxy ())

someNatVal :: Natural -> SomeNat
someNatVal value = unsafeCoerce (Forged (Just value) Proxy)

sameNat :: (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameNat left right = if natVal left == natVal right then Just (unsafeCoerce Refl) else Nothing

instance Eq SomeNat where
  SomeNat left == SomeNat right = natVal left == natVal right

instance Ord SomeNat where
  compare (SomeNat left) (SomeNat right) = compare (natVal left) (natVal right)

instance Show SomeNat where
  showsPrec precedence (SomeNat proxy) = showsPrec precedence (natVal proxy)
