{-# LANGUAGE DataKinds #-}
{-# LANGUAGE TypeFamilies #-}

-- | Type errors in a library author's own words. The compiler reports them.
module GHC.TypeError (ErrorMessage (..), TypeError, Assert) where

import GHC.Types (Constraint, Symbol)

infixl 5 :$$:
infixl 6 :<>:

data ErrorMessage
  = Text Symbol
  | forall t. ShowType t
  | -- | Side by side.
    ErrorMessage :<>: ErrorMessage
  | -- | One above the other.
    ErrorMessage :$$: ErrorMessage

type family TypeError (message :: ErrorMessage) :: k where {}

type family Assert (check :: Bool) (failure :: Constraint) :: Constraint where
  Assert 'True failure = ()
  Assert check failure = failure
