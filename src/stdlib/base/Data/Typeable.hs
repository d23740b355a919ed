{-# LANGUAGE GADTs #-}

-- | Types as values, and casts that are checked at run time.
module Data.Typeable
  ( Typeable, typeOf, typeRep, Proxy (..), (:~:) (..), (:~~:) (..)
  , cast, eqT, heqT, gcast, gcast1, gcast2
  , TypeRep, showsTypeRep, rnfTypeRep, mkFunTy, funResultTy, splitTyConApp, typeRepArgs
  , typeRepTyCon, TyCon, tyConModule, tyConName, rnfTyCon
  , typeOf1, typeOf2, typeOf3, typeOf4, typeOf5, typeOf6, typeOf7
  ) where

import Data.Proxy
import Data.Type.Equality
import Data.Typeable.Internal
import Unsafe.Coerce (unsafeCoerce)

typeRep :: forall proxy a. Typeable a => proxy a -> TypeRep
typeRep _ = case repOf :: RepOf a of RepOf rep -> rep

-- | The value at another type, provided that the two types named are the same.
provided :: (Typeable a, Typeable b) => Proxy a -> Proxy b -> from -> Maybe to
provided one other value
  | typeRep one == typeRep other = Just (unsafeCoerce value)
  | otherwise = Nothing

eqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~: b)
eqT = provided (Proxy :: Proxy a) (Proxy :: Proxy b) (Refl :: a :~: a)

heqT :: forall a b. (Typeable a, Typeable b) => Maybe (a :~~: b)
heqT = provided (Proxy :: Proxy a) (Proxy :: Proxy b) (HRefl :: a :~~: a)

gcast :: forall a b c. (Typeable a, Typeable b) => c a -> Maybe (c b)
gcast = provided (Proxy :: Proxy a) (Proxy :: Proxy b)

gcast1 :: forall c t t' a. (Typeable t, Typeable t') => c (t a) -> Maybe (c (t' a))
gcast1 = provided (Proxy :: Proxy t) (Proxy :: Proxy t')

gcast2 :: forall c t t' a b. (Typeable t, Typeable t') => c (t a b) -> Maybe (c (t' a b))
gcast2 = provided (Proxy :: Proxy t) (Proxy :: Proxy t')

showsTypeRep :: TypeRep -> ShowS
showsTypeRep = shows

rnfTypeRep :: TypeRep -> ()
rnfTypeRep (TypeRep constructor arguments) = foldr (seq . rnfTypeRep) (rnfTyCon constructor) arguments

rnfTyCon :: TyCon -> ()
rnfTyCon (TyCon name home) = foldr seq () (name ++ home)

mkFunTy :: TypeRep -> TypeRep -> TypeRep
mkFunTy from to = TypeRep (typeRepTyCon (typeOf not)) [from, to]

funResultTy :: TypeRep -> TypeRep -> Maybe TypeRep
funResultTy function argument = case typeRepArgs function of
  [_, result] | function == mkFunTy argument result -> Just result
  _ -> Nothing

splitTyConApp :: TypeRep -> (TyCon, [TypeRep])
splitTyConApp (TypeRep constructor arguments) = (constructor, arguments)

typeRepArgs :: TypeRep -> [TypeRep]
typeRepArgs = snd . splitTyConApp

typeRepTyCon :: TypeRep -> TyCon
typeRepTyCon = fst . splitTyConApp

typeOf1 :: forall t a. Typeable t => t a -> TypeRep
typeOf1 _ = typeRep (Proxy :: Proxy t)

typeOf2 :: forall t a b. Typeable t => t a b -> TypeRep
typeOf2 _ = typeRep (Proxy :: Proxy t)

typeOf3 :: forall t a b c. Typeable t => t a b c -> TypeRep
typeOf3 _ = typeRep (Proxy :: Proxy t)

typeOf4 :: forall t a b c d. Typeable t => t a b c d -> TypeRep
typeOf4 _ = typeRep (Proxy :: Proxy t)

typeOf5 :: forall t a b c d e. Typeable t => t a b c d e -> TypeRep
typeOf5 _ = typeRep (Proxy :: Proxy t)

typeOf6 :: forall t a b c d e f. Typeable t => t a b c d e f -> TypeRep
typeOf6 _ = typeRep (Proxy :: Proxy t)

typeOf7 :: forall t a b c d e f g. Typeable t => t a b c d e f g -> TypeRep
typeOf7 _ = typeRep (Proxy :: Proxy t)
