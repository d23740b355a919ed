{-# LANGUAGE DataKinds #-}

-- | Maps from integers. These are the lazy ones.
module Data.IntMap (module Data.IntMap.Lazy, insertWith', insertWithKey', fold, foldWithKey) where

import Data.IntMap.Lazy
import Thunkbook.Containers.Removed

-- No use of these passes the type checker.

insertWith' ::
  Whoops "Data.IntMap.insertWith' is gone. Use Data.IntMap.Strict.insertWith." =>
  (a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWith' = undefined

insertWithKey' ::
  Whoops "Data.IntMap.insertWithKey' is gone. Use Data.IntMap.Strict.insertWithKey." =>
  (Key -> a -> a -> a) -> Key -> a -> IntMap a -> IntMap a
insertWithKey' = undefined

fold ::
  Whoops "Data.IntMap.fold' is gone. Use Data.IntMap.foldr or Prelude.foldr." =>
  (a -> b -> b) -> b -> IntMap a -> b
fold = undefined

foldWithKey ::
  Whoops "Data.IntMap.foldWithKey is gone. Use foldrWithKey." =>
  (Key -> a -> b -> b) -> b -> IntMap a -> b
foldWithKey = undefined
