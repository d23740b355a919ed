-- | Sets of integers.
module Data.IntSet
  ( IntSet, Key, empty, singleton, null, size, member, notMember, lookupLT, lookupLE, lookupGT
  , lookupGE, insert, delete, alterF, isSubsetOf, isProperSubsetOf, disjoint, union, unions
  , difference, (\\), intersection, filter, partition, takeWhileAntitone, dropWhileAntitone
  , spanAntitone, split, splitMember, splitRoot, map, mapMonotonic, fold, foldr, foldr', foldl
  , foldl', findMin, findMax, deleteMin, deleteMax, minView, maxView, deleteFindMin
  , deleteFindMax, elems, toList, toAscList, toDescList, fromList, fromAscList
  , fromDistinctAscList
  ) where

import Data.IntSet.Internal
import Prelude ()
