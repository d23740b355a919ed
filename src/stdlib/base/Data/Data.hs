-- | Looking inside values of any type at run time. The method is from Lämmel and Peyton Jones's
-- papers "Scrap your boilerplate". Programs import "Thunkbook.Public.Data.Data".
module Data.Data
  ( Data (..), module Data.Typeable
  , DataType, mkDataType, mkIntType, mkFloatType, mkCharType, mkNoRepType
  , dataTypeName, DataRep (..), dataTypeRep, repConstr, isAlgType, isNorepType
  , dataTypeConstrs, indexConstr, maxConstrIndex
  , Constr, ConIndex, Fixity (..), mkConstr, mkConstrTag, mkIntegralConstr, mkRealConstr, mkCharConstr
  , constrType, ConstrRep (..), constrRep, constrFields, constrFixity, constrIndex, showConstr, readConstr
  , tyconUQname, tyconModule, fromConstr, fromConstrB, fromConstrM
  , algebraicType, chooseByConstr
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Maybe (fromJust, fromMaybe, listToMaybe)
import Data.Typeable
import GHC.Base (MonadPlus (..), Type)
import Text.Read (readMaybe)

class Typeable a => Data a where
  gfoldl :: (forall d b. Data d => c (d -> b) -> d -> c b) -> (forall g. g -> c g) -> a -> c a
  gunfold :: (forall b r. Data b => c (b -> r) -> c r) -> (forall r. r -> c r) -> Constr -> c a
  toConstr :: a -> Constr
  dataTypeOf :: a -> DataType
  dataCast1 :: Typeable t => (forall d. Data d => c (t d)) -> Maybe (c a)
  dataCast2 :: Typeable t => (forall d e. (Data d, Data e) => c (t d e)) -> Maybe (c a)
  gmapT :: (forall b. Data b => b -> b) -> a -> a
  gmapQl :: (r -> r' -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQr :: (r' -> r -> r) -> r -> (forall d. Data d => d -> r') -> a -> r
  gmapQ :: (forall d. Data d => d -> u) -> a -> [u]
  gmapQi :: Int -> (forall d. Data d => d -> u) -> a -> u
  gmapM :: Monad m => (forall d. Data d => d -> m d) -> a -> m a
  gmapMp :: MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a
  gmapMo :: MonadPlus m => (forall d. Data d => d -> m d) -> a -> m a

  gfoldl _ start value = start value
  dataCast1 _ = Nothing
  dataCast2 _ = Nothing
  gmapT f = runIdentity . gmapM (Identity . f)
  gmapQl step start query = foldl step start . gmapQ query
  gmapQr step end query = foldr step end . gmapQ query
  gmapQ query = reverse . getConst . gfoldl (\(Const found) x -> Const (query x : found)) (const (Const []))
  gmapQi position query = fromJust . lookup position . zip [0 ..] . gmapQ query
  gmapM f = gfoldl (\earlier x -> earlier <*> f x) pure
  gmapMp f = changing (const f)
  gmapMo f = changing (\hasChanged x -> if hasChanged then mzero else f x)
  {-# MINIMAL gunfold, toConstr, dataTypeOf #-}

-- | A partly rebuilt value, and whether a field has been changed yet.
newtype Changing (m :: Type -> Type) a = Changing (m (a, Bool))

-- | Tries to change each field, and fails unless that worked for at least one.
changing :: (Data a, MonadPlus m) => (forall d. Data d => Bool -> d -> m d) -> a -> m a
changing change value = case gfoldl (changeField change) (\start -> Changing (pure (start, False))) value of
  Changing attempt -> attempt >>= \(result, hasChanged) -> if hasChanged then pure result else mzero

changeField :: MonadPlus m => (Bool -> d -> m d) -> Changing m (d -> b) -> d -> Changing m b
changeField change (Changing earlier) field = Changing $ do
  (partial, hasChanged) <- earlier
  fmap (\new -> (partial new, True)) (change hasChanged field) `mplus` pure (partial field, hasChanged)

fromConstr :: Data a => Constr -> a
fromConstr = fromConstrB (errorWithoutStackTrace "Data.Data.fromConstr")

fromConstrB :: Data a => (forall d. Data d => d) -> Constr -> a
fromConstrB field = runIdentity . fromConstrM (Identity field)

fromConstrM :: (Monad m, Data a) => (forall d. Data d => m d) -> Constr -> m a
fromConstrM field = gunfold (<*> field) pure

-- Data types

data DataType = DataType {tycon :: String, datarep :: DataRep}
  deriving (Show)

data DataRep = AlgRep [Constr] | IntRep | FloatRep | CharRep | NoRep
  deriving (Eq, Show)

mkDataType :: String -> [Constr] -> DataType
mkDataType name = DataType name . AlgRep

mkIntType, mkFloatType, mkCharType, mkNoRepType :: String -> DataType
mkIntType name = DataType name IntRep
mkFloatType name = DataType name FloatRep
mkCharType name = DataType name CharRep
mkNoRepType name = DataType name NoRep

dataTypeName :: DataType -> String
dataTypeName = tycon

dataTypeRep :: DataType -> DataRep
dataTypeRep = datarep

isAlgType, isNorepType :: DataType -> Bool
isAlgType (DataType _ (AlgRep _)) = True
isAlgType _ = False
isNorepType dataType = datarep dataType == NoRep

-- | Takes the name of the function, and the sort of type that it is for.
unsupported :: String -> String -> DataType -> a
unsupported function sort dataType =
  errorWithoutStackTrace $
    "Data.Data." ++ function ++ " is not supported for " ++ tycon dataType
      ++ ", as it is not " ++ sort ++ " data type."

constrsFor :: String -> DataType -> [Constr]
constrsFor _ (DataType _ (AlgRep constrs)) = constrs
constrsFor function dataType = unsupported function "an algebraic" dataType

dataTypeConstrs :: DataType -> [Constr]
dataTypeConstrs = constrsFor "dataTypeConstrs"

indexConstr :: DataType -> ConIndex -> Constr
indexConstr dataType index = constrsFor "indexConstr" dataType !! (index - 1)

maxConstrIndex :: DataType -> ConIndex
maxConstrIndex = length . constrsFor "maxConstrIndex"

tyconUQname, tyconModule :: String -> String
tyconUQname = reverse . takeWhile (/= '.') . reverse
tyconModule = reverse . drop 1 . dropWhile (/= '.') . reverse

-- Constructors

data Constr = Constr
  {conrep :: ConstrRep, constring :: String, confields :: [String], confixity :: Fixity, datatype :: DataType}

instance Show Constr where
  show = constring

-- | The type plays no part.
instance Eq Constr where
  left == right = conrep left == conrep right

data ConstrRep = AlgConstr ConIndex | IntConstr Integer | FloatConstr Rational | CharConstr Char
  deriving (Eq, Show)

-- | Counts from one.
type ConIndex = Int

data Fixity = Prefix | Infix
  deriving (Eq, Show)

mkConstrTag :: DataType -> String -> Int -> [String] -> Fixity -> Constr
mkConstrTag dataType name index fields fixity = Constr (AlgConstr index) name fields fixity dataType

mkConstr :: DataType -> String -> [String] -> Fixity -> Constr
mkConstr dataType name = mkConstrTag dataType name (fromMaybe unknown (lookup name numbered))
  where
    numbered = zip (map constring (dataTypeConstrs dataType)) [1 ..]
    unknown = errorWithoutStackTrace ("Data.Data.mkConstr: couldn't find constructor " ++ name)

literal :: Show a => DataType -> a -> ConstrRep -> Constr
literal dataType value rep = Constr rep (show value) (absent "confields") (absent "confixity") dataType
  where
    absent field = errorWithoutStackTrace ("Data.Data." ++ field)

mkIntegralConstr :: (Integral a, Show a) => DataType -> a -> Constr
mkIntegralConstr dataType value
  | datarep dataType == IntRep = literal dataType value (IntConstr (toInteger value))
  | otherwise = unsupported "mkIntegralConstr" "an Integral" dataType

mkRealConstr :: (Real a, Show a) => DataType -> a -> Constr
mkRealConstr dataType value
  | datarep dataType == FloatRep = literal dataType value (FloatConstr (toRational value))
  | otherwise = unsupported "mkRealConstr" "a Real" dataType

mkCharConstr :: DataType -> Char -> Constr
mkCharConstr dataType value
  | datarep dataType == CharRep = literal dataType value (CharConstr value)
  | otherwise = unsupported "mkCharConstr" "an Char" dataType

constrType :: Constr -> DataType
constrType = datatype

constrRep :: Constr -> ConstrRep
constrRep = conrep

constrFields :: Constr -> [String]
constrFields = confields

constrFixity :: Constr -> Fixity
constrFixity = confixity

constrIndex :: Constr -> ConIndex
constrIndex Constr {conrep = AlgConstr index} = index
constrIndex constr = unsupported "constrIndex" "an algebraic" (datatype constr)

showConstr :: Constr -> String
showConstr = constring

readConstr :: DataType -> String -> Maybe Constr
readConstr dataType text = case datarep dataType of
  AlgRep constrs -> listToMaybe [constr | constr <- constrs, constring constr == text]
  IntRep -> mkIntegralConstr dataType <$> readMaybe @Integer text
  FloatRep -> mkRealConstr dataType <$> readMaybe @Double text
  CharRep -> mkCharConstr dataType <$> readMaybe text
  NoRep -> Nothing

repConstr :: DataType -> ConstrRep -> Constr
repConstr dataType rep = case (datarep dataType, rep) of
  (AlgRep _, AlgConstr index) -> indexConstr dataType index
  (IntRep, IntConstr value) -> mkIntegralConstr dataType value
  (FloatRep, FloatConstr value) -> mkRealConstr dataType value
  (CharRep, CharConstr value) -> mkCharConstr dataType value
  _ -> errorWithoutStackTrace "Data.Data.repConstr: The given ConstrRep does not fit to the given DataType."

-- What derived instances call

-- | Takes each constructor's name, fields and fixity.
algebraicType :: String -> [(String, [String], Fixity)] -> DataType
algebraicType name constructors = dataType
  where
    dataType = mkDataType name (zipWith describe [1 ..] constructors)
    describe index (constructor, fields, fixity) = mkConstrTag dataType constructor index fields fixity

-- | The constructor with this tag, in the type of the value.
constrAt :: Data a => a -> Int -> Constr
constrAt value tag = indexConstr (dataTypeOf value) (tag + 1)

-- | As in GHC, the last alternative stands for every index beyond the others.
chooseByConstr :: Constr -> [a] -> a
chooseByConstr _ [only] = only
chooseByConstr constr alternatives = last (take (constrIndex constr) alternatives)
