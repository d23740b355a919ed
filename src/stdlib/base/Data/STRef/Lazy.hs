-- | Mutable variables in the lazy 'ST' monad.
module Data.STRef.Lazy (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef) where

import Control.Monad.ST.Lazy
import Data.STRef (STRef)
import Data.STRef qualified as Strict

newSTRef :: a -> ST s (STRef s a)
newSTRef value = strictToLazyST (Strict.newSTRef value)

readSTRef :: STRef s a -> ST s a
readSTRef variable = strictToLazyST (Strict.readSTRef variable)

writeSTRef :: STRef s a -> a -> ST s ()
writeSTRef variable value = strictToLazyST (Strict.writeSTRef variable value)

modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef variable change = strictToLazyST (Strict.modifySTRef variable change)
