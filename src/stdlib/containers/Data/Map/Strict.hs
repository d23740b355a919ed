-- | Ordered maps that evaluate each value before they store it. The type is that of the lazy ones.
module Data.Map.Strict (module Data.Map.Lazy, module Data.Map.Strict.Internal) where

import Data.Map.Lazy hiding
  ( singleton, insert, insertWith, insertWithKey, insertLookupWithKey, adjust, adjustWithKey
  , update, updateWithKey, updateLookupWithKey, alter, alterF, updateAt, updateMin, updateMax
  , updateMinWithKey, updateMaxWithKey, unionWith, unionWithKey, unionsWith, differenceWith
  , differenceWithKey, intersectionWith, intersectionWithKey, mergeWithKey, mapMaybe
  , mapMaybeWithKey, mapEither, mapEitherWithKey, map, mapWithKey, traverseWithKey
  , traverseMaybeWithKey, mapAccum, mapAccumWithKey, mapAccumRWithKey, mapKeysWith, fromSet
  , fromArgSet, fromList, fromListWith, fromListWithKey, fromDistinctAscList, fromAscList
  , fromAscListWith, fromAscListWithKey, fromDistinctDescList, fromDescList, fromDescListWith
  , fromDescListWithKey
  )
import Data.Map.Strict.Internal
