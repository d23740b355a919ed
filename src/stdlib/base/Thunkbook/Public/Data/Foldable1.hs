-- | Structures that always have an element. The instance for trees stands apart from their type,
-- which far more programs use than use the class.
module Thunkbook.Public.Data.Foldable1 (module Data.Foldable1) where

import Data.Foldable (toList)
import Data.Foldable1
import Data.List.NonEmpty (NonEmpty (..))
import Data.Tree (Tree (..))

instance Foldable1 Tree where
  foldMap1 f = foldMap1 f . toNonEmpty
  toNonEmpty (Node label children) = label :| concatMap toList children
