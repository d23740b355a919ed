{-# LANGUAGE NoImplicitPrelude #-}

-- | Types as values. The compiler builds every 'Typeable' dictionary from the two functions here.
module Data.Typeable.Internal
  ( Typeable (..), RepOf (..), SomeTypeRep (..), TypeRep, TyCon (..)
  , constructorRep, applicationRep, typeOf, cast
  ) where

import Data.Maybe
import GHC.Base
import GHC.List
import GHC.Num
import GHC.Show
import Unsafe.Coerce (unsafeCoerce)

class Typeable a where
  repOf :: RepOf a

newtype RepOf a = RepOf TypeRep

data TyCon = TyCon {tyConName :: String, tyConModule :: String}
  deriving (Eq, Ord)

-- | A type constructor and its arguments.
data SomeTypeRep = TypeRep TyCon [TypeRep]
  deriving (Eq, Ord)

type TypeRep = SomeTypeRep

-- | Takes the module, and the name as the compiler spells it.
constructorRep :: String -> String -> TypeRep
constructorRep home name = TypeRep (TyCon spelling home) []
  where
    spelling = fromMaybe name (lookup name [("[]", "List"), ("->", "FUN")])

applicationRep :: TypeRep -> TypeRep -> TypeRep
applicationRep (TypeRep constructor arguments) argument =
  TypeRep constructor (arguments ++ [argument])

typeOf :: forall a. Typeable a => a -> TypeRep
typeOf _ = case repOf :: RepOf a of RepOf rep -> rep

cast :: forall a b. (Typeable a, Typeable b) => a -> Maybe b
cast value
  | typeOf value == typeOf converted = Just converted
  | otherwise = Nothing
  where
    converted :: b
    converted = unsafeCoerce value

instance Show TyCon where
  showsPrec _ = showString . tyConName

instance Show SomeTypeRep where
  showsPrec precedence (TypeRep constructor arguments) = case (constructor, arguments) of
    (TyCon "Type" "GHC.Types", []) -> showChar '*'
    (TyCon "List" "GHC.Types", []) -> showString "[]"
    (TyCon "List" "GHC.Types", [element]) -> showChar '[' . shows element . showChar ']'
    (TyCon "FUN" "GHC.Types", [from, to]) ->
      showParen (precedence > 8) (showsPrec 9 from . showString " -> " . showsPrec 8 to)
    (TyCon name@('(' : ',' : _) _, first : others)
      | length name == length others + 2 ->
          showParen True (showsPrec 9 first . each ',' 9 others)
    (_, []) -> showName constructor
    _ -> showParen (precedence > 8) (showName constructor . each ' ' 10 arguments)
    where
      each separator inner = foldr (\rep rest -> showChar separator . showsPrec inner rep . rest) id

showName :: TyCon -> ShowS
showName (TyCon name _) = showParen (any (`elem` "!#$%&*+./<=>?@\\^|-~:") (take 1 name)) (showString name)
