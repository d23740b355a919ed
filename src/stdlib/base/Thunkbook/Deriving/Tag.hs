{-# LANGUAGE NoImplicitPrelude #-}

-- | The position of a value's constructor, for derived comparisons and enumerations.
module Thunkbook.Deriving.Tag (tagOf, fromTag) where

import GHC.Types

-- | Counts from zero, and evaluates its argument.
foreign import prim "dataToTag" tagOf :: a -> Int

-- | Safe only at a type whose constructors have no fields, and within its range.
foreign import prim "tagToEnum" fromTag :: Int -> a
