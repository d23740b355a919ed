{-# LANGUAGE AllowAmbiguousTypes #-}
{-# LANGUAGE DataKinds #-}

-- | Reading the names and other facts that a representation holds in its types.
module Thunkbook.Generics.Metadata
  ( Datatype (..), Constructor (..), Selector (..), Fixity (..), prec
  ) where

import Data.Proxy
import GHC.Generics
import GHC.Ix (Ix)
import GHC.TypeLits
import GHC.Types (Type)

class Datatype (d :: k) where
  datatypeName :: t d (f :: k1 -> Type) (a :: k1) -> [Char]
  moduleName :: t d (f :: k1 -> Type) (a :: k1) -> [Char]
  packageName :: t d (f :: k1 -> Type) (a :: k1) -> [Char]
  isNewtype :: t d (f :: k1 -> Type) (a :: k1) -> Bool
  isNewtype _ = False

class Constructor (c :: k) where
  conName :: t c (f :: k1 -> Type) (a :: k1) -> [Char]
  conFixity :: t c (f :: k1 -> Type) (a :: k1) -> Fixity
  conIsRecord :: t c (f :: k1 -> Type) (a :: k1) -> Bool
  conFixity _ = Prefix
  conIsRecord _ = False

class Selector (s :: k) where
  selName :: t s (f :: k1 -> Type) (a :: k1) -> [Char]
  selSourceUnpackedness :: t s (f :: k1 -> Type) (a :: k1) -> SourceUnpackedness
  selSourceStrictness :: t s (f :: k1 -> Type) (a :: k1) -> SourceStrictness
  selDecidedStrictness :: t s (f :: k1 -> Type) (a :: k1) -> DecidedStrictness

instance (KnownSymbol n, KnownSymbol m, KnownSymbol p, Known nt Bool) => Datatype ('MetaData n m p nt) where
  datatypeName _ = symbolVal (Proxy @n)
  moduleName _ = symbolVal (Proxy @m)
  packageName _ = symbolVal (Proxy @p)
  isNewtype _ = known @nt

instance (KnownSymbol n, Known f Fixity, Known r Bool) => Constructor ('MetaCons n f r) where
  conName _ = symbolVal (Proxy @n)
  conFixity _ = known @f
  conIsRecord _ = known @r

instance
  (Known mn String, Known su SourceUnpackedness, Known ss SourceStrictness, Known ds DecidedStrictness) =>
  Selector ('MetaSel mn su ss ds)
  where
  selName _ = known @mn
  selSourceUnpackedness _ = known @su
  selSourceStrictness _ = known @ss
  selDecidedStrictness _ = known @ds

data Fixity = Prefix | Infix Associativity Int
  deriving (Eq, Ord, Show, Read)

prec :: Fixity -> Int
prec Prefix = 10
prec (Infix _ precedence) = precedence

-- | A promoted constructor, and the type of the value that it stands for.
class Known promoted value where
  known :: value

instance Known 'False Bool where known = False
instance Known 'True Bool where known = True
instance Known 'Nothing String where known = ""
instance KnownSymbol name => Known ('Just name) String where known = symbolVal (Proxy @name)
instance Known 'PrefixI Fixity where known = Prefix

instance (Known side Associativity, KnownNat precedence) => Known ('InfixI side precedence) Fixity where
  known = Infix (known @side) (fromInteger (natVal (Proxy @precedence)))

instance Known 'LeftAssociative Associativity where known = LeftAssociative
instance Known 'RightAssociative Associativity where known = RightAssociative
instance Known 'NotAssociative Associativity where known = NotAssociative
deriving instance Eq Associativity
deriving instance Ord Associativity
deriving instance Show Associativity
deriving instance Read Associativity
deriving instance Enum Associativity
deriving instance Bounded Associativity
deriving instance Ix Associativity

instance Known 'NoSourceUnpackedness SourceUnpackedness where known = NoSourceUnpackedness
instance Known 'SourceNoUnpack SourceUnpackedness where known = SourceNoUnpack
instance Known 'SourceUnpack SourceUnpackedness where known = SourceUnpack
deriving instance Eq SourceUnpackedness
deriving instance Ord SourceUnpackedness
deriving instance Show SourceUnpackedness
deriving instance Read SourceUnpackedness
deriving instance Enum SourceUnpackedness
deriving instance Bounded SourceUnpackedness
deriving instance Ix SourceUnpackedness

instance Known 'NoSourceStrictness SourceStrictness where known = NoSourceStrictness
instance Known 'SourceLazy SourceStrictness where known = SourceLazy
instance Known 'SourceStrict SourceStrictness where known = SourceStrict
deriving instance Eq SourceStrictness
deriving instance Ord SourceStrictness
deriving instance Show SourceStrictness
deriving instance Read SourceStrictness
deriving instance Enum SourceStrictness
deriving instance Bounded SourceStrictness
deriving instance Ix SourceStrictness

instance Known 'DecidedLazy DecidedStrictness where known = DecidedLazy
instance Known 'DecidedStrict DecidedStrictness where known = DecidedStrict
instance Known 'DecidedUnpack DecidedStrictness where known = DecidedUnpack
deriving instance Eq DecidedStrictness
deriving instance Ord DecidedStrictness
deriving instance Show DecidedStrictness
deriving instance Read DecidedStrictness
deriving instance Enum DecidedStrictness
deriving instance Bounded DecidedStrictness
deriving instance Ix DecidedStrictness
