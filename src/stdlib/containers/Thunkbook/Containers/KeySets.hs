-- | The operations between a map and a set of its keys.
module Thunkbook.Containers.KeySets
  ( keysSet, fromSet, argSet, fromArgSet, restrictKeys, withoutKeys
  ) where

import Data.Map.Internal (Map)
import Data.Map.Internal qualified as Map
import Data.Semigroup (Arg (..))
import Data.Set.Internal (Set (..))
import Data.Set.Internal qualified as Set

keysSet :: Map k a -> Set k
keysSet tree = Set (Map.map (const ()) tree)

fromSet :: (k -> a) -> Set k -> Map k a
fromSet valueOf (Set tree) = Map.mapWithKey (\k _ -> valueOf k) tree

argSet :: Map k a -> Set (Arg k a)
argSet tree = Set.fromDistinctAscList [Arg k a | (k, a) <- Map.toList tree]

fromArgSet :: Set (Arg k a) -> Map k a
fromArgSet set = Map.fromDistinctAscList [(k, a) | Arg k a <- Set.toList set]

restrictKeys :: Ord k => Map k a -> Set k -> Map k a
restrictKeys tree (Set wanted) = Map.intersection tree wanted

withoutKeys :: Ord k => Map k a -> Set k -> Map k a
withoutKeys tree (Set unwanted) = Map.difference tree unwanted
