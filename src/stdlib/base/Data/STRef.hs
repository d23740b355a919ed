-- | Mutable variables in the strict 'ST' monad.
module Data.STRef (STRef, newSTRef, readSTRef, writeSTRef, modifySTRef, modifySTRef') where

import GHC.ST
import GHC.STRef

modifySTRef :: STRef s a -> (a -> a) -> ST s ()
modifySTRef variable change = do
  old <- readSTRef variable
  writeSTRef variable (change old)

modifySTRef' :: STRef s a -> (a -> a) -> ST s ()
modifySTRef' variable change = do
  old <- readSTRef variable
  let !new = change old
  writeSTRef variable new
