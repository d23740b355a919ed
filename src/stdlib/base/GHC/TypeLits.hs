{-# LANGUAGE DataKinds #-}
{-# LANGUAGE NoStarIsType #-}
{-# LANGUAGE TypeFamilies #-}

-- | Numbers and strings in types. The compiler computes the open families.
module GHC.TypeLits
  ( Natural, Nat, Symbol, KnownNat (..), SNat, natVal, SomeNat (..), someNatVal, sameNat
  , KnownSymbol (..), SSymbol, fromSSymbol, symbolVal, SomeSymbol (..), someSymbolVal, sameSymbol
  , type (+), type (*), type (^), type (-), Div, Mod, CmpNat, type (<=), type (<=?), CmpSymbol, AppendSymbol
  ) where

import Data.Proxy
import Data.Type.Equality
import GHC.TypeNats hiding (natVal, someNatVal)
import GHC.TypeNats qualified as Nats
import GHC.Types (Symbol)
import Unsafe.Coerce

natVal :: forall n proxy. KnownNat n => proxy n -> Integer
natVal = toInteger . Nats.natVal

someNatVal :: Integer -> Maybe SomeNat
someNatVal value = if value < 0 then Nothing else Just (Nats.someNatVal (fromInteger value))

type family CmpSymbol (a :: Symbol) (b :: Symbol) :: Ordering
type family AppendSymbol (a :: Symbol) (b :: Symbol) :: Symbol

newtype SSymbol (s :: Symbol) = UnsafeSSymbol String

class KnownSymbol (n :: Symbol) where
  symbolSing :: SSymbol n

fromSSymbol :: SSymbol s -> String
fromSSymbol (UnsafeSSymbol text) = text

symbolVal :: forall n proxy. KnownSymbol n => proxy n -> String
symbolVal _ = fromSSymbol (symbolSing :: SSymbol n)

data SomeSymbol = forall n. KnownSymbol n => SomeSymbol (Proxy n)

-- | Has the representation of a 'SomeSymbol', whose dictionary has one field.
data Forged = Forged (Maybe String) (Proxy ())

someSymbolVal :: String -> SomeSymbol
someSymbolVal text = unsafeCoerce (Forged (Just text) Proxy)

sameSymbol :: (KnownSymbol a, KnownSymbol b) => proxy1 a -> proxy2 b -> Maybe (a :~: b)
sameSymbol left right = if symbolVal left == symbolVal right then Just (unsafeCoerce Refl) else Nothing

instance Eq SomeSymbol where
  SomeSymbol left == SomeSymbol right = symbolVal left == symbolVal right

instance Show SomeSymbol where
  showsPrec precedence (SomeSymbol proxy) = showsPrec precedence (symbolVal proxy)
