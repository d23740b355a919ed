-- | Maps from integers that leave their values unevaluated.
module Data.IntMap.Lazy
  ( IntMap, Key, null, size, lookup, member, notMember, findWithDefault, (!), (!?), lookupLT
  , lookupLE, lookupGT, lookupGE, empty, singleton, insert, insertWith, insertWithKey
  , insertLookupWithKey, delete, adjust, adjustWithKey, update, updateWithKey
  , updateLookupWithKey, alter, alterF, lookupMin, lookupMax, findMin, findMax, deleteMin
  , deleteMax, updateMin, updateMax, updateMinWithKey, updateMaxWithKey, minViewWithKey
  , maxViewWithKey, minView, maxView, deleteFindMin, deleteFindMax, splitLookup, split
  , splitRoot, takeWhileAntitone, dropWhileAntitone, spanAntitone, union, unionWith
  , unionWithKey, unions, unionsWith, difference, (\\), differenceWith, differenceWithKey
  , intersection, intersectionWith, intersectionWithKey, mergeWithKey, disjoint, compose
  , isSubmapOf, isSubmapOfBy, isProperSubmapOf, isProperSubmapOfBy, filter, filterWithKey
  , partition, partitionWithKey, mapMaybe, mapMaybeWithKey, mapEither, mapEitherWithKey, map
  , mapWithKey, traverseWithKey, traverseMaybeWithKey, mapAccum, mapAccumWithKey
  , mapAccumRWithKey, mapKeys, mapKeysWith, mapKeysMonotonic, foldr, foldr', foldl, foldl'
  , foldrWithKey, foldrWithKey', foldlWithKey, foldlWithKey', foldMapWithKey, elems, keys
  , assocs, toList, toAscList, toDescList, fromList, fromListWith, fromListWithKey
  , fromDistinctAscList, fromAscList, fromAscListWith, fromAscListWithKey, keysSet, fromSet
  , restrictKeys, withoutKeys
  ) where

import Data.IntMap.Internal
import Prelude ()
