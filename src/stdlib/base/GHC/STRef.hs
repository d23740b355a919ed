-- | The type of mutable variables in 'ST'.
module GHC.STRef (STRef (..), newSTRef, readSTRef, writeSTRef) where

import GHC.ST
import GHC.Types (Type)
import Thunkbook.Reference

newtype STRef (s :: Type) a = STRef (Reference a)
  deriving (Eq)

newSTRef :: a -> ST s (STRef s a)
newSTRef value = ST (STRef <$> newReference value)

readSTRef :: STRef s a -> ST s a
readSTRef (STRef reference) = ST (readReference reference)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef (STRef reference) value = ST (writeReference reference value)
