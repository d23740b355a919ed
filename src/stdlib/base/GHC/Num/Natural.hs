{-# LANGUAGE NoImplicitPrelude #-}

-- | Whole numbers of any size that are never negative.
module GHC.Num.Natural (Natural) where

import GHC.Classes
import Thunkbook.Scalar

data Natural

instance Eq Natural where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Natural where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast
