-- | Ordered sets.
module Data.Set
  ( Set, empty, singleton, null, size, member, notMember, lookupLT, lookupLE, lookupGT, lookupGE
  , insert, delete, alterF, isSubsetOf, isProperSubsetOf, disjoint, union, unions, difference
  , (\\), intersection, cartesianProduct, disjointUnion, powerSet, filter, partition
  , takeWhileAntitone, dropWhileAntitone, spanAntitone, split, splitMember, splitRoot
  , lookupIndex, findIndex, elemAt, deleteAt, take, drop, splitAt, map, mapMonotonic, fold
  , foldr, foldr', foldl, foldl', lookupMin, lookupMax, findMin, findMax, deleteMin, deleteMax
  , minView, maxView, deleteFindMin, deleteFindMax, elems, toList, toAscList, toDescList
  , fromList, fromAscList, fromDescList, fromDistinctAscList, fromDistinctDescList, valid
  ) where

import Data.Set.Internal
import Prelude ()
