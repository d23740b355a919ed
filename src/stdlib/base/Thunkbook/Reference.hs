{-# LANGUAGE NoImplicitPrelude #-}

-- | The mutable variable beneath 'IORef' and 'STRef'.
module Thunkbook.Reference
  ( Reference, newReference, readReference, writeReference, modifyAtomically, tieKnot
  ) where

import GHC.Base
import GHC.IO.Unsafe

data Reference (a :: Type)

foreign import prim "sameObject" sameReference :: Reference a -> Reference a -> Bool

instance Eq (Reference a) where
  (==) = sameReference

foreign import prim "newReference" newReference :: a -> IO (Reference a)

foreign import prim "readReference" readReference :: Reference a -> IO a

foreign import prim "writeReference" writeReference :: Reference a -> a -> IO ()

-- | Applies the first function to the contents, and stores what the second makes of the outcome.
foreign import prim "modifyAtomically" modifyAtomically :: Reference a -> (a -> b) -> (b -> a) -> IO b

-- | Passes an action its own result. The first argument stands in for a result needed too soon.
tieKnot :: IO a -> (a -> IO a) -> IO a
tieKnot tooSoon action = do
  slot <- newReference tooSoon
  result <- unsafeInterleaveIO (join (readReference slot)) >>= action
  result <$ writeReference slot (returnIO result)
