{-# LANGUAGE NoImplicitPrelude #-}

-- | Whole numbers of any size.
module GHC.Num.Integer (Integer) where

import GHC.Classes
import Thunkbook.Scalar

data Integer

instance Eq Integer where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Integer where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast
