{-# LANGUAGE DataKinds #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE NoStarIsType #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE ViewPatterns #-}

-- | Natural numbers in types. The compiler computes the open families.
module GHC.TypeNats
  ( Natural, Nat, KnownNat (..), natVal, SomeNat (..), someNatVal, sameNat, cmpNat
  , SNat, pattern SNat, fromSNat, withSomeSNat, withKnownNat
  , type (+), type (*), type (^), type (-), Div, Mod, Log2, CmpNat, type (<=), type (<=?)
  ) where

import Data.Proxy
import Data.Type.Equality
import Data.Type.Ord
import GHC.Num (Natural)
import Thunkbook.Singletons
import Unsafe.Coerce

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
type family Log2 (a :: Natural) :: Natural
type family CmpNat (a :: Natural) (b :: Natural) :: Ordering

newtype SNat (n :: Nat) = UnsafeSNat Natural

class KnownNat (n :: Nat) where
  natSing :: SNat n

instance Show (SNat n) where
  showsPrec precedence (UnsafeSNat value) = showParen (precedence > 10) (showString "SNat @" . shows value)

instance TestEquality SNat where
  testEquality (UnsafeSNat left) (UnsafeSNat right) = sameIf (left == right)

fromSNat :: SNat n -> Natural
fromSNat (UnsafeSNat value) = value

data Evidence n = KnownNat n => Evidence

evidenceOf :: SNat n -> Evidence n
evidenceOf singleton = unsafeCoerce (Dictionary (Dictionary singleton))

pattern SNat :: forall n. () => KnownNat n => SNat n
pattern SNat <- (evidenceOf -> Evidence)
  where
    SNat = natSing

withKnownNat :: forall n r. SNat n -> (KnownNat n => r) -> r
withKnownNat singleton result = case evidenceOf singleton of Evidence -> result

withSomeSNat :: Natural -> (forall n. SNat n -> r) -> r
withSomeSNat value use = use (UnsafeSNat value)

natVal :: forall n proxy. KnownNat n => proxy n -> Natural
natVal _ = fromSNat (natSing :: SNat n)

sameNat :: (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameNat left right = sameIf (natVal left == natVal right)

cmpNat :: (KnownNat a, KnownNat b) => proxy1 a -> proxy2 b -> OrderingI a b
cmpNat left right = orderingOf (compare (natVal left) (natVal right))

data SomeNat = forall n. KnownNat n => SomeNat (Proxy n)

someNatVal :: Natural -> SomeNat
someNatVal value = withSomeSNat value (\(SNat :: SNat n) -> SomeNat (Proxy :: Proxy n))

instance Eq SomeNat where
  SomeNat left == SomeNat right = natVal left == natVal right

instance Ord SomeNat where
  compare (SomeNat left) (SomeNat right) = compare (natVal left) (natVal right)

instance Show SomeNat where
  showsPrec precedence (SomeNat proxy) = showsPrec precedence (natVal proxy)

instance Read SomeNat where
  readsPrec precedence input = [(someNatVal value, rest) | (value, rest) <- readsPrec precedence input]
