{-# LANGUAGE AllowAmbiguousTypes, DataKinds #-}

-- | The class behind labels such as @#name@.
module GHC.OverloadedLabels (IsLabel (..)) where

import GHC.Types (Symbol)

class IsLabel (x :: Symbol) a where
  fromLabel :: a
