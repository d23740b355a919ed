-- | The tactics for merging two maps from 'Int', which are those of any map.
module Thunkbook.Containers.IntMerge where

import Data.Functor.Identity
import Data.IntMap.Internal (IntMap (..))
import Data.IntSet.Internal (Key)
import Thunkbook.Containers.Merge qualified as Map

newtype WhenMissing f x y = WhenMissing (Map.WhenMissing f Key x y)
  deriving (Functor, Applicative, Monad)

newtype WhenMatched f x y z = WhenMatched (Map.WhenMatched f Key x y z)
  deriving (Functor, Applicative, Monad)

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

merge ::
  SimpleWhenMissing a c -> SimpleWhenMissing b c -> SimpleWhenMatched a b c -> IntMap a -> IntMap b -> IntMap c
merge onlyFirst onlySecond both first = runIdentity . mergeA onlyFirst onlySecond both first

mergeA ::
  Applicative f =>
  WhenMissing f a c -> WhenMissing f b c -> WhenMatched f a b c -> IntMap a -> IntMap b -> f (IntMap c)
mergeA (WhenMissing onlyFirst) (WhenMissing onlySecond) (WhenMatched both) (IntMap first) (IntMap second) =
  IntMap <$> Map.mergeA onlyFirst onlySecond both first second

runWhenMatched :: WhenMatched f x y z -> Key -> x -> y -> f (Maybe z)
runWhenMatched (WhenMatched tactic) = Map.runWhenMatched tactic

runWhenMissing :: WhenMissing f x y -> Key -> x -> f (Maybe y)
runWhenMissing (WhenMissing tactic) = Map.runWhenMissing tactic

dropMissing :: Applicative f => WhenMissing f x y
dropMissing = WhenMissing Map.dropMissing

preserveMissing :: Applicative f => WhenMissing f x x
preserveMissing = WhenMissing Map.preserveMissing

filterMissing :: Applicative f => (Key -> x -> Bool) -> WhenMissing f x x
filterMissing = WhenMissing . Map.filterMissing

filterAMissing :: Applicative f => (Key -> x -> f Bool) -> WhenMissing f x x
filterAMissing = WhenMissing . Map.filterAMissing
