{-# LANGUAGE GADTs #-}

-- | Values of any type, which carry that type with them.
module Data.Dynamic
  ( Dynamic (..), toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep, Typeable
  ) where

import Data.Maybe (fromMaybe)
import GHC.Exception (Exception)
import Type.Reflection

data Dynamic = forall a. Dynamic (TypeRep a) a

instance Show Dynamic where
  showsPrec _ (Dynamic rep _) = showString "<<" . shows rep . showString ">>"

instance Exception Dynamic

toDyn :: Typeable a => a -> Dynamic
toDyn = Dynamic typeRep

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn dynamic fallback = fromMaybe fallback (fromDynamic dynamic)

fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic rep value)
  | Just HRefl <- eqTypeRep rep (typeRep :: TypeRep a) = Just value
  | otherwise = Nothing

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic functionRep function) (Dynamic argumentRep argument)
  | Fun from to <- functionRep, Just HRefl <- eqTypeRep from argumentRep = Just (Dynamic to (function argument))
  | otherwise = Nothing

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp function argument = fromMaybe mismatch (dynApply function argument)
  where
    mismatch =
      errorWithoutStackTrace $
        "Type error in dynamic application.\nCan't apply function "
          ++ show function ++ " to argument " ++ show argument

dynTypeRep :: Dynamic -> SomeTypeRep
dynTypeRep (Dynamic rep _) = SomeTypeRep rep
