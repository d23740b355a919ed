{-# LANGUAGE GADTs #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Types as values whose own type says which type they stand for.
module Type.Reflection
  ( Typeable, typeRep, typeOf, withTypeable, (:~:) (..), (:~~:) (..)
  , TypeRep, pattern TypeRep, pattern App, pattern Fun, pattern Con, typeRepTyCon, rnfTypeRep, eqTypeRep, splitApps
  , SomeTypeRep (SomeTypeRep), someTypeRep, someTypeRepTyCon, rnfSomeTypeRep
  , TyCon, tyConModule, tyConName, rnfTyCon
  ) where

import Data.Type.Equality
import Data.Typeable (TyCon, Typeable, rnfTyCon, tyConModule, tyConName)
import Data.Typeable qualified as Untyped
import Data.Typeable.Internal (SomeTypeRep)
import Data.Typeable.Internal qualified as Internal
import Thunkbook.Singletons
import Unsafe.Coerce

newtype TypeRep a = Typed SomeTypeRep
  deriving (Eq, Ord)

instance Show (TypeRep a) where
  showsPrec precedence (Typed rep) = showsPrec precedence rep

instance TestEquality TypeRep where
  testEquality (Typed left) (Typed right) = sameIf (left == right)

typeRep :: forall a. Typeable a => TypeRep a
typeRep = Typed (Untyped.typeRep (Untyped.Proxy :: Untyped.Proxy a))

typeOf :: Typeable a => a -> TypeRep a
typeOf _ = typeRep

eqTypeRep :: TypeRep a -> TypeRep b -> Maybe (a :~~: b)
eqTypeRep (Typed left) (Typed right) = if left == right then Just (unsafeCoerce HRefl) else Nothing

typeRepTyCon :: TypeRep a -> TyCon
typeRepTyCon = fst . splitApps

splitApps :: TypeRep a -> (TyCon, [SomeTypeRep])
splitApps (Typed rep) = Untyped.splitTyConApp rep

rnfTypeRep :: TypeRep a -> ()
rnfTypeRep (Typed rep) = rnfSomeTypeRep rep

-- From a representation back to the class

data Evidence a = Typeable a => Evidence

evidenceOf :: TypeRep a -> Evidence a
evidenceOf rep = unsafeCoerce (Dictionary (Dictionary rep))

withTypeable :: forall a r. TypeRep a -> (Typeable a => r) -> r
withTypeable rep result = case evidenceOf rep of Evidence -> result

pattern TypeRep :: forall a. () => Typeable a => TypeRep a
pattern TypeRep <- (evidenceOf -> Evidence)
  where
    TypeRep = typeRep

-- The shape of a type

data Shape t where
  Applied :: TypeRep a -> TypeRep b -> Shape (a b)
  Named :: TyCon -> Shape t

shapeOf :: TypeRep t -> Shape t
shapeOf rep = case splitApps rep of
  (constructor, []) -> Named constructor
  (constructor, arguments) ->
    unsafeCoerce (Applied (Typed (Internal.TypeRep constructor (init arguments))) (Typed (last arguments)))

pattern App :: forall t. () => forall a b. (t ~ a b) => TypeRep a -> TypeRep b -> TypeRep t
pattern App function argument <- (shapeOf -> Applied function argument)
  where
    App (Typed function) (Typed argument) = Typed (Internal.applicationRep function argument)

-- | GHC's pattern gives evidence of this, which no program can name or use.
class NotApplication a

instance NotApplication a

pattern Con :: () => NotApplication a => TyCon -> TypeRep a
pattern Con constructor <- (shapeOf -> Named constructor)

data Arrow t where
  Arrow :: TypeRep arg -> TypeRep res -> Arrow (arg -> res)

arrowOf :: TypeRep t -> Maybe (Arrow t)
arrowOf rep@(Typed whole) = case splitApps rep of
  (_, [from, to]) | whole == Untyped.mkFunTy from to -> Just (unsafeCoerce (Arrow (Typed from) (Typed to)))
  _ -> Nothing

pattern Fun :: forall fun. () => forall arg res. (fun ~~ (arg -> res)) => TypeRep arg -> TypeRep res -> TypeRep fun
pattern Fun from to <- (arrowOf -> Just (Arrow from to))
  where
    Fun (Typed from) (Typed to) = Typed (Untyped.mkFunTy from to)

-- Representations of any type

data Some = forall a. Some (TypeRep a)

pattern SomeTypeRep :: () => forall a. TypeRep a -> SomeTypeRep
pattern SomeTypeRep rep <- (Some . Typed -> Some rep)
  where
    SomeTypeRep (Typed rep) = rep

someTypeRep :: forall proxy a. Typeable a => proxy a -> SomeTypeRep
someTypeRep = Untyped.typeRep

someTypeRepTyCon :: SomeTypeRep -> TyCon
someTypeRepTyCon = Untyped.typeRepTyCon

rnfSomeTypeRep :: SomeTypeRep -> ()
rnfSomeTypeRep = Untyped.rnfTypeRep
