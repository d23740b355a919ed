{-# LANGUAGE DefaultSignatures #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Anything that has an empty value.
module Control.Lens.Empty (AsEmpty (..), pattern Empty) where

import Control.Lens.Fold
import Control.Lens.Prism
import Control.Lens.Review
import Data.ByteString qualified as Bytes
import Data.ByteString.Lazy qualified as LazyBytes
import Data.IntMap (IntMap)
import Data.IntMap qualified as IntMap
import Data.IntSet (IntSet)
import Data.Map (Map)
import Data.Map qualified as Map
import Data.Sequence (Seq)
import Data.Sequence qualified as Seq
import Data.Set (Set)
import Data.Set qualified as Set
import Data.Text (Text)
import Data.Text.Lazy qualified as LazyText

class AsEmpty a where
  _Empty :: Prism' a ()
  default _Empty :: (Monoid a, Eq a) => Prism' a ()
  _Empty = only mempty

pattern Empty :: AsEmpty s => s
pattern Empty <- (has _Empty -> True)
  where
    Empty = _Empty # ()

instance AsEmpty ()

instance AsEmpty Ordering

instance AsEmpty IntSet

instance AsEmpty Text

instance AsEmpty [a] where
  _Empty = nearly [] null

instance AsEmpty (Maybe a) where
  _Empty = nearly Nothing null

instance AsEmpty (Map k a) where
  _Empty = nearly Map.empty null

instance AsEmpty (IntMap a) where
  _Empty = nearly IntMap.empty null

instance AsEmpty (Set a) where
  _Empty = nearly Set.empty null

instance AsEmpty (Seq a) where
  _Empty = nearly Seq.empty null

instance AsEmpty LazyText.Text

instance AsEmpty Bytes.ByteString

instance AsEmpty LazyBytes.ByteString
