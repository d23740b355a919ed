-- | Values of any type, which carry that type with them.
module Data.Dynamic
  ( Dynamic, toDyn, fromDyn, fromDynamic, dynApply, dynApp, dynTypeRep, Typeable
  ) where

import Data.Maybe (fromMaybe)
import Data.Typeable
import Data.Typeable.Internal (SomeTypeRep)
import GHC.Exception (Exception)
import GHC.Types (Any)
import Unsafe.Coerce (unsafeCoerce)

data Dynamic = Dynamic TypeRep Any

instance Show Dynamic where
  showsPrec _ (Dynamic rep _) = showString "<<" . shows rep . showString ">>"

instance Exception Dynamic

toDyn :: Typeable a => a -> Dynamic
toDyn value = Dynamic (typeOf value) (unsafeCoerce value)

fromDyn :: Typeable a => Dynamic -> a -> a
fromDyn dynamic fallback = fromMaybe fallback (fromDynamic dynamic)

fromDynamic :: forall a. Typeable a => Dynamic -> Maybe a
fromDynamic (Dynamic rep value)
  | rep == typeRep (Proxy :: Proxy a) = Just (unsafeCoerce value)
  | otherwise = Nothing

dynApply :: Dynamic -> Dynamic -> Maybe Dynamic
dynApply (Dynamic functionRep function) (Dynamic argumentRep argument) = do
  resultRep <- funResultTy functionRep argumentRep
  Just (Dynamic resultRep (unsafeCoerce function argument))

dynApp :: Dynamic -> Dynamic -> Dynamic
dynApp function argument = fromMaybe mismatch (dynApply function argument)
  where
    mismatch =
      errorWithoutStackTrace $
        "Type error in dynamic application.\nCan't apply function "
          ++ show function ++ " to argument " ++ show argument

dynTypeRep :: Dynamic -> SomeTypeRep
dynTypeRep (Dynamic rep _) = rep
