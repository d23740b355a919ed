{-# LANGUAGE DataKinds #-}

-- | Ordered maps. These are the lazy ones.
module Data.Map (module Data.Map.Lazy, insertWith', insertWithKey', insertLookupWithKey', fold, foldWithKey) where

import Data.Map.Lazy
import Thunkbook.Containers.Removed

-- No use of these passes the type checker.

insertWith' ::
  Whoops "Data.Map.insertWith' is gone. Use Data.Map.Strict.insertWith." =>
  (a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWith' = undefined

insertWithKey' ::
  Whoops "Data.Map.insertWithKey' is gone. Use Data.Map.Strict.insertWithKey." =>
  (k -> a -> a -> a) -> k -> a -> Map k a -> Map k a
insertWithKey' = undefined

insertLookupWithKey' ::
  Whoops "Data.Map.insertLookupWithKey' is gone. Use Data.Map.Strict.insertLookupWithKey." =>
  (k -> a -> a -> a) -> k -> a -> Map k a -> (Maybe a, Map k a)
insertLookupWithKey' = undefined

fold ::
  Whoops "Data.Map.fold is gone. Use foldr." =>
  (a -> b -> b) -> b -> Map k a -> b
fold = undefined

foldWithKey ::
  Whoops "Data.Map.foldWithKey is gone. Use foldrWithKey." =>
  (k -> a -> b -> b) -> b -> Map k a -> b
foldWithKey = undefined
