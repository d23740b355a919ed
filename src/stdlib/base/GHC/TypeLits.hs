{-# LANGUAGE DataKinds #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE NoStarIsType #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE ViewPatterns #-}

-- | Numbers, strings and characters in types. The compiler computes the open families.
module GHC.TypeLits
  ( Natural, Nat, KnownNat (..), natVal, SomeNat (..), someNatVal, sameNat, cmpNat
  , SNat, pattern SNat, fromSNat, withSomeSNat, withKnownNat
  , Symbol, KnownSymbol (..), symbolVal, SomeSymbol (..), someSymbolVal, sameSymbol, cmpSymbol
  , SSymbol, pattern SSymbol, fromSSymbol, withSomeSSymbol, withKnownSymbol, OrderingI (..)
  , type (+), type (*), type (^), type (-), Div, Mod, Log2, CmpNat, type (<=), type (<=?), CmpSymbol, AppendSymbol
  , KnownChar (..), charVal, SomeChar (..), someCharVal, sameChar, cmpChar
  , SChar, pattern SChar, fromSChar, withSomeSChar, withKnownChar
  , CmpChar, ConsSymbol, UnconsSymbol, CharToNat, NatToChar
  , TypeError, ErrorMessage (..)
  ) where

import Data.Proxy
import Data.Type.Equality
import Data.Type.Ord
import GHC.TypeError
import GHC.TypeNats hiding (fromSNat, natVal, someNatVal, withSomeSNat)
import GHC.TypeNats qualified as Nats
import GHC.Types (Symbol)
import Thunkbook.Singletons
import Unsafe.Coerce

-- Numbers, as 'Integer'

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal = toInteger . Nats.natVal

fromSNat :: SNat n -> Integer
fromSNat = toInteger . Nats.fromSNat

someNatVal :: Integer -> Maybe SomeNat
someNatVal value = if value < 0 then Nothing else Just (Nats.someNatVal (fromInteger value))

withSomeSNat :: Integer -> (forall n. Maybe (SNat n) -> r) -> r
withSomeSNat value use = if value < 0 then use Nothing else Nats.withSomeSNat (fromInteger value) (use . Just)

-- Strings

type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering
type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol

newtype SSymbol (n :: Symbol) = UnsafeSSymbol String

class KnownSymbol (n :: Symbol) where
  symbolSing :: SSymbol n

instance Show (SSymbol n) where
  showsPrec precedence (UnsafeSSymbol value) = showParen (precedence > 10) (showString "SSymbol @" . shows value)

instance TestEquality SSymbol where
  testEquality (UnsafeSSymbol left) (UnsafeSSymbol right) = sameIf (left == right)

fromSSymbol :: SSymbol n -> String
fromSSymbol (UnsafeSSymbol value) = value

data Evidence n = KnownSymbol n => Evidence

evidenceOf :: SSymbol n -> Evidence n
evidenceOf singleton = unsafeCoerce (Dictionary (Dictionary singleton))

pattern SSymbol :: forall n. () => KnownSymbol n => SSymbol n
pattern SSymbol <- (evidenceOf -> Evidence)
  where
    SSymbol = symbolSing

withKnownSymbol :: forall n r. SSymbol n -> (KnownSymbol n => r) -> r
withKnownSymbol singleton result = case evidenceOf singleton of Evidence -> result

withSomeSSymbol :: String -> (forall n. SSymbol n -> r) -> r
withSomeSSymbol value use = use (UnsafeSSymbol value)

symbolVal :: forall n proxy. KnownSymbol n => proxy n -> String
symbolVal _ = fromSSymbol (symbolSing :: SSymbol n)

sameSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameSymbol left right = sameIf (symbolVal left == symbolVal right)

cmpSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> OrderingI a b
cmpSymbol left right = orderingOf (compare (symbolVal left) (symbolVal right))

data SomeSymbol = forall n. KnownSymbol n => SomeSymbol (Proxy n)

someSymbolVal :: String -> SomeSymbol
someSymbolVal value = withSomeSSymbol value (\(SSymbol :: SSymbol n) -> SomeSymbol (Proxy :: Proxy n))

instance Eq SomeSymbol where
  SomeSymbol left == SomeSymbol right = symbolVal left == symbolVal right

instance Ord SomeSymbol where
  compare (SomeSymbol left) (SomeSymbol right) = compare (symbolVal left) (symbolVal right)

instance Show SomeSymbol where
  showsPrec precedence (SomeSymbol proxy) = showsPrec precedence (symbolVal proxy)

instance Read SomeSymbol where
  readsPrec precedence input = [(someSymbolVal value, rest) | (value, rest) <- readsPrec precedence input]

-- Characters

type family CmpChar (a :: Char) (b :: Char) :: Ordering
type family ConsSymbol (a :: Char) (b :: Symbol) :: Symbol
type family UnconsSymbol (a :: Symbol) :: Maybe (Char, Symbol)
type family CharToNat (c :: Char) :: Natural
type family NatToChar (n :: Natural) :: Char

newtype SChar (n :: Char) = UnsafeSChar Char

class KnownChar (n :: Char) where
  charSing :: SChar n

instance Show (SChar n) where
  showsPrec precedence (UnsafeSChar value) = showParen (precedence > 10) (showString "SChar @" . shows value)

instance TestEquality SChar where
  testEquality (UnsafeSChar left) (UnsafeSChar right) = sameIf (left == right)

fromSChar :: SChar n -> Char
fromSChar (UnsafeSChar value) = value

data CharEvidence n = KnownChar n => CharEvidence

charEvidenceOf :: SChar n -> CharEvidence n
charEvidenceOf singleton = unsafeCoerce (Dictionary (Dictionary singleton))

pattern SChar :: forall n. () => KnownChar n => SChar n
pattern SChar <- (charEvidenceOf -> CharEvidence)
  where
    SChar = charSing

withKnownChar :: forall n r. SChar n -> (KnownChar n => r) -> r
withKnownChar singleton result = case charEvidenceOf singleton of CharEvidence -> result

withSomeSChar :: Char -> (forall n. SChar n -> r) -> r
withSomeSChar value use = use (UnsafeSChar value)

charVal :: forall n proxy. KnownChar n => proxy n -> Char
charVal _ = fromSChar (charSing :: SChar n)

sameChar :: (KnownChar a, KnownChar b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameChar left right = sameIf (charVal left == charVal right)

cmpChar :: (KnownChar a, KnownChar b) => proxy1 a -> proxy2 b -> OrderingI a b
cmpChar left right = orderingOf (compare (charVal left) (charVal right))

data SomeChar = forall n. KnownChar n => SomeChar (Proxy n)

someCharVal :: Char -> SomeChar
someCharVal value = withSomeSChar value (\(SChar :: SChar n) -> SomeChar (Proxy :: Proxy n))

instance Eq SomeChar where
  SomeChar left == SomeChar right = charVal left == charVal right

instance Ord SomeChar where
  compare (SomeChar left) (SomeChar right) = compare (charVal left) (charVal right)

instance Show SomeChar where
  showsPrec precedence (SomeChar proxy) = showsPrec precedence (charVal proxy)

instance Read SomeChar where
  readsPrec precedence input = [(someCharVal value, rest) | (value, rest) <- readsPrec precedence input]
