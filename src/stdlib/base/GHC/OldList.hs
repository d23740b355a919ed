-- | The functions of "Data.List", on lists alone.
module GHC.OldList (module Data.List, module GHC.List, find, maximumBy, minimumBy, mapAccumL, mapAccumR) where

import Data.List hiding
  ( all, and, any, concat, concatMap, elem, find, foldl, foldl', foldl1, foldr, foldr1, isSubsequenceOf, length
  , mapAccumL, mapAccumR, maximum, maximumBy, minimum, minimumBy, notElem, null, or, product, sum
  )
import Data.List qualified as General
import Data.OldList (find)
import GHC.List hiding (augment, build, errorEmptyList, foldr')
import Prelude (Ordering, errorWithoutStackTrace)

maximumBy, minimumBy :: (a -> a -> Ordering) -> [a] -> a
maximumBy _ [] = errorWithoutStackTrace "List.maximumBy: empty list"
maximumBy order list = General.maximumBy order list
minimumBy _ [] = errorWithoutStackTrace "List.minimumBy: empty list"
minimumBy order list = General.minimumBy order list

mapAccumL, mapAccumR :: (acc -> x -> (acc, y)) -> acc -> [x] -> (acc, [y])
mapAccumL = General.mapAccumL
mapAccumR = General.mapAccumR
