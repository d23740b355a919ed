-- | The instances of 'Data' for base's types.
module Thunkbook.Data.Instances (listedType) where

import Control.Applicative (Const (..), ZipList (..))
import Data.Complex
import Data.Data
import Data.Fixed (Fixed (..))
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Int
import Data.Monoid
import Data.Ord (Down (..))
import Data.Semigroup qualified as Semigroup
import Data.Version
import Data.Word
import GHC.Arr (Array, Ix, bounds, elems, listArray)
import GHC.Base (NonEmpty (..), Void)
import GHC.Num (Natural)
import GHC.Real
import GHC.Tuple.Prim

-- Numbers and characters

-- | The value that a constructor stands for, in the type that is named.
literalOf :: String -> (ConstrRep -> Maybe a) -> Constr -> a
literalOf name valueOf constr = case valueOf (constrRep constr) of
  Just value -> value
  Nothing ->
    errorWithoutStackTrace ("Data.Data.gunfold: Constructor " ++ show constr ++ " is not of type " ++ name ++ ".")

whole :: Num a => ConstrRep -> Maybe a
whole (IntConstr value) = Just (fromInteger value)
whole _ = Nothing

fractional :: Fractional a => ConstrRep -> Maybe a
fractional (FloatConstr value) = Just (fromRational value)
fractional _ = Nothing

character :: ConstrRep -> Maybe Char
character (CharConstr value) = Just value
character _ = Nothing

instance Data Char where
  gunfold _ start = start . literalOf "Char" character
  toConstr value = mkCharConstr (dataTypeOf value) value
  dataTypeOf _ = mkCharType "Prelude.Char"

instance Data Float where
  gunfold _ start = start . literalOf "Float" fractional
  toConstr value = mkRealConstr (dataTypeOf value) value
  dataTypeOf _ = mkFloatType "Prelude.Float"

instance Data Double where
  gunfold _ start = start . literalOf "Double" fractional
  toConstr value = mkRealConstr (dataTypeOf value) value
  dataTypeOf _ = mkFloatType "Prelude.Double"

instance Data Int where
  gunfold _ start = start . literalOf "Int" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Prelude.Int"

instance Data Integer where
  gunfold _ start = start . literalOf "Integer" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Prelude.Integer"

instance Data Natural where
  gunfold _ start = start . literalOf "Natural" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Numeric.Natural.Natural"

instance Data Int8 where
  gunfold _ start = start . literalOf "Int8" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Data.Int.Int8"

instance Data Int16 where
  gunfold _ start = start . literalOf "Int16" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Data.Int.Int16"

instance Data Int32 where
  gunfold _ start = start . literalOf "Int32" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Data.Int.Int32"

instance Data Int64 where
  gunfold _ start = start . literalOf "Int64" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Data.Int.Int64"

instance Data Word where
  gunfold _ start = start . literalOf "Word" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Data.Word.Word"

instance Data Word8 where
  gunfold _ start = start . literalOf "Word8" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Data.Word.Word8"

instance Data Word16 where
  gunfold _ start = start . literalOf "Word16" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Data.Word.Word16"

instance Data Word32 where
  gunfold _ start = start . literalOf "Word32" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Data.Word.Word32"

instance Data Word64 where
  gunfold _ start = start . literalOf "Word64" whole
  toConstr value = mkIntegralConstr (dataTypeOf value) value
  dataTypeOf _ = mkIntType "Data.Word.Word64"

-- Types that are not shown as they are declared

instance Data a => Data [a] where
  gfoldl _ start [] = start []
  gfoldl step start (x : xs) = start (:) `step` x `step` xs
  gunfold step start constr = chooseByConstr constr [start [], step (step (start (:)))]
  toConstr list = indexConstr (dataTypeOf list) (if null list then 1 else 2)
  dataTypeOf _ = algebraicType "Prelude.[]" [("[]", [], Prefix), ("(:)", [], Infix)]
  dataCast1 f = gcast1 f

instance (Data a, Integral a) => Data (Ratio a) where
  gfoldl step start (top :% bottom) = start (%) `step` top `step` bottom
  gunfold step start _ = step (step (start (%)))
  toConstr ratio = indexConstr (dataTypeOf ratio) 1
  dataTypeOf _ = algebraicType "GHC.Real.Ratio" [(":%", [], Infix)]

instance (Data a, Data b, Ix a) => Data (Array a b) where
  gfoldl step start table = start (listArray (bounds table)) `step` elems table
  gunfold _ _ _ = errorWithoutStackTrace "Data.Data.gunfold(Array)"
  toConstr _ = errorWithoutStackTrace "Data.Data.toConstr(Array)"
  dataTypeOf _ = mkNoRepType "Data.Array.Array"
  dataCast2 f = gcast2 f

-- | An abstract type, as if its one constructor were the function that builds it from a list.
listedType :: String -> String -> DataType
listedType name function = algebraicType name [(function, [], Prefix)]

-- All others

deriving instance Data ()
deriving instance Data Bool
deriving instance Data Ordering
deriving instance Data Void
deriving instance Data All
deriving instance Data Any
deriving instance Data Version
deriving instance Data a => Data (Maybe a)
deriving instance Data a => Data (NonEmpty a)
deriving instance Data a => Data (Solo a)
deriving instance Data a => Data (Proxy a)
deriving instance Data a => Data (Identity a)
deriving instance Data a => Data (ZipList a)
deriving instance Data a => Data (Down a)
deriving instance Data a => Data (Complex a)
deriving instance Data a => Data (Dual a)
deriving instance Data a => Data (Sum a)
deriving instance Data a => Data (Product a)
deriving instance Data a => Data (First a)
deriving instance Data a => Data (Last a)
deriving instance Data a => Data (Semigroup.Min a)
deriving instance Data a => Data (Semigroup.Max a)
deriving instance Data a => Data (Semigroup.First a)
deriving instance Data a => Data (Semigroup.Last a)
deriving instance Data a => Data (Semigroup.WrappedMonoid a)
deriving instance Typeable a => Data (Fixed a)
deriving instance (Typeable f, Typeable g, Typeable a, Data (f (g a))) => Data (Compose f g a)
deriving instance (Data a, Typeable b) => Data (Const a b)
deriving instance (Data a, Data b) => Data (Either a b)
deriving instance (Data a, Data b) => Data (Semigroup.Arg a b)
deriving instance (Data a, Data b) => Data (a, b)
deriving instance (Data a, Data b, Data c) => Data (a, b, c)
deriving instance (Data a, Data b, Data c, Data d) => Data (a, b, c, d)
deriving instance (Data a, Data b, Data c, Data d, Data e) => Data (a, b, c, d, e)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f) => Data (a, b, c, d, e, f)
deriving instance (Data a, Data b, Data c, Data d, Data e, Data f, Data g) => Data (a, b, c, d, e, f, g)
