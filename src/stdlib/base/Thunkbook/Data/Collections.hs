-- | The instances of 'Data' for containers and text. They stand apart from their types, which far
-- more programs use than use the class.
module Thunkbook.Data.Collections () where

import Data.Data
import Data.IntMap qualified as IntMap
import Data.IntSet qualified as IntSet
import Data.Map qualified as Map
import Data.Sequence (Seq (..))
import Data.Sequence qualified as Seq
import Data.Set qualified as Set
import Data.Text qualified as Text
import Data.Text.Lazy qualified as Lazy
import Data.Tree (Tree (..))
import Thunkbook.Data.Instances (listedType)

instance (Data k, Data a, Ord k) => Data (Map.Map k a) where
  gfoldl step start collection = start Map.fromList `step` Map.toList collection
  gunfold step start _ = step (start Map.fromList)
  toConstr collection = indexConstr (dataTypeOf collection) 1
  dataTypeOf _ = listedType "Data.Map.Internal.Map" "fromList"
  dataCast2 f = gcast2 f

instance (Data a, Ord a) => Data (Set.Set a) where
  gfoldl step start collection = start Set.fromList `step` Set.toList collection
  gunfold step start _ = step (start Set.fromList)
  toConstr collection = indexConstr (dataTypeOf collection) 1
  dataTypeOf _ = listedType "Data.Set.Internal.Set" "fromList"
  dataCast1 f = gcast1 f

instance Data a => Data (IntMap.IntMap a) where
  gfoldl step start collection = start IntMap.fromList `step` IntMap.toList collection
  gunfold step start _ = step (start IntMap.fromList)
  toConstr collection = indexConstr (dataTypeOf collection) 1
  dataTypeOf _ = listedType "Data.IntMap.Internal.IntMap" "fromList"
  dataCast1 f = gcast1 f

instance Data IntSet.IntSet where
  gfoldl step start collection = start IntSet.fromList `step` IntSet.toList collection
  gunfold step start _ = step (start IntSet.fromList)
  toConstr collection = indexConstr (dataTypeOf collection) 1
  dataTypeOf _ = listedType "Data.IntSet.Internal.IntSet" "fromList"

instance Data Text.Text where
  gfoldl step start collection = start Text.pack `step` Text.unpack collection
  gunfold step start _ = step (start Text.pack)
  toConstr collection = indexConstr (dataTypeOf collection) 1
  dataTypeOf _ = listedType "Data.Text.Text" "pack"

instance Data Lazy.Text where
  gfoldl step start collection = start Lazy.pack `step` Lazy.unpack collection
  gunfold step start _ = step (start Lazy.pack)
  toConstr collection = indexConstr (dataTypeOf collection) 1
  dataTypeOf _ = listedType "Data.Text.Lazy.Text" "pack"

instance Data a => Data (Seq a) where
  gfoldl _ start Empty = start Empty
  gfoldl step start (x :<| xs) = start (:<|) `step` x `step` xs
  gunfold step start constr = chooseByConstr constr [start Empty, step (step (start (:<|)))]
  toConstr items = indexConstr (dataTypeOf items) (if Seq.null items then 1 else 2)
  dataTypeOf _ = algebraicType "Data.Sequence.Seq" [("empty", [], Prefix), ("<|", [], Infix)]
  dataCast1 f = gcast1 f

deriving instance Data a => Data (Tree a)
