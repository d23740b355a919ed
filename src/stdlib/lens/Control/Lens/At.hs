{-# LANGUAGE DefaultSignatures #-}
{-# LANGUAGE TypeFamilies #-}

-- | Reaching into a container by key or position.
module Control.Lens.At
  ( Index, IxValue, Ixed (..), At (..), Contains (..), ixAt, sans, iat, iix, icontains
  ) where

import Control.Lens.Setter (set)
import Control.Lens.Traversal (element)
import Control.Lens.Type
import Control.Monad (guard)
import Data.Array (Array, Ix, bounds, inRange, (!), (//))
import Data.ByteString qualified as Bytes
import Data.ByteString.Lazy qualified as LazyBytes
import Data.Int (Int64)
import Data.IntMap (IntMap)
import Data.IntMap qualified as IntMap
import Data.IntSet (IntSet)
import Data.IntSet qualified as IntSet
import Data.Kind (Type)
import Data.List.NonEmpty (NonEmpty)
import Data.Map (Map)
import Data.Map qualified as Map
import Data.Maybe (isJust)
import Data.Sequence (Seq)
import Data.Sequence qualified as Seq
import Data.Set (Set)
import Data.Set qualified as Set
import Data.Text (Text)
import Data.Text qualified as Text
import Data.Text.Lazy qualified as LazyText
import Data.Tree
import Data.Word (Word8)
import Thunkbook.Lens.Indexed

type family Index (s :: Type) :: Type

type family IxValue (m :: Type) :: Type

class Ixed m where
  ix :: Index m -> Traversal' m (IxValue m)
  default ix :: At m => Index m -> Traversal' m (IxValue m)
  ix = ixAt

class Ixed m => At m where
  at :: Index m -> Lens' m (Maybe (IxValue m))

class Contains m where
  contains :: Index m -> Lens' m Bool

ixAt :: At m => Index m -> Traversal' m (IxValue m)
ixAt key = at key . traverse

sans :: At m => Index m -> m -> m
sans key = set (at key) Nothing

iat :: At m => Index m -> IndexedLens' (Index m) m (Maybe (IxValue m))
iat key visit = at key (indexed visit key)

iix :: Ixed m => Index m -> IndexedTraversal' (Index m) m (IxValue m)
iix key visit = ix key (indexed visit key)

icontains :: Contains m => Index m -> IndexedLens' (Index m) m Bool
icontains key visit = contains key (indexed visit key)

type instance Index [a] = Int
type instance IxValue [a] = a

instance Ixed [a] where
  ix position visit items = case splitAt position items of
    (before, item : after) | position >= 0 -> (\new -> before ++ new : after) <$> visit item
    _ -> pure items

type instance Index (NonEmpty a) = Int
type instance IxValue (NonEmpty a) = a

instance Ixed (NonEmpty a) where
  ix position = element position

type instance Index (Seq a) = Int
type instance IxValue (Seq a) = a

instance Ixed (Seq a) where
  ix position visit items = case Seq.lookup position items of
    Just item -> (\new -> Seq.update position new items) <$> visit item
    Nothing -> pure items

type instance Index Text = Int
type instance IxValue Text = Char

instance Ixed Text where
  ix position visit text = Text.pack <$> ix position visit (Text.unpack text)

type instance Index (Array i e) = i
type instance IxValue (Array i e) = e

instance Ix i => Ixed (Array i e) where
  ix key visit array
    | inRange (bounds array) key = (\new -> array // [(key, new)]) <$> visit (array ! key)
    | otherwise = pure array

type instance Index (Tree a) = [Int]
type instance IxValue (Tree a) = a

instance Ixed (Tree a) where
  ix [] visit (Node label children) = (`Node` children) <$> visit label
  ix (position : path) visit (Node label children) =
    Node label <$> (ix position . ix path) visit children

type instance Index (e -> a) = e
type instance IxValue (e -> a) = a

instance Eq e => Ixed (e -> a) where
  ix key visit function = (\new e -> if e == key then new else function e) <$> visit (function key)

type instance Index (Maybe a) = ()
type instance IxValue (Maybe a) = a

instance Ixed (Maybe a)

instance At (Maybe a) where
  at () = id

type instance Index (Map k a) = k
type instance IxValue (Map k a) = a

instance Ord k => Ixed (Map k a)

instance Ord k => At (Map k a) where
  at key visit = Map.alterF visit key

type instance Index (IntMap a) = Int
type instance IxValue (IntMap a) = a

instance Ixed (IntMap a)

instance At (IntMap a) where
  at key visit = IntMap.alterF visit key

type instance Index (Set a) = a
type instance IxValue (Set a) = ()

instance Ord a => Ixed (Set a)

instance Ord a => At (Set a) where
  at key visit = contains key (fmap isJust . visit . guard)

instance Ord a => Contains (Set a) where
  contains key visit = Set.alterF visit key

type instance Index IntSet = Int
type instance IxValue IntSet = ()

instance Ixed IntSet

instance At IntSet where
  at key visit = contains key (fmap isJust . visit . guard)

instance Contains IntSet where
  contains key visit = IntSet.alterF visit key

type instance Index LazyText.Text = Int64
type instance IxValue LazyText.Text = Char

instance Ixed LazyText.Text where
  ix position visit whole = LazyText.pack <$> ix (fromIntegral position) visit (LazyText.unpack whole)

type instance Index Bytes.ByteString = Int
type instance IxValue Bytes.ByteString = Word8

instance Ixed Bytes.ByteString where
  ix position visit whole = Bytes.pack <$> ix position visit (Bytes.unpack whole)

type instance Index LazyBytes.ByteString = Int64
type instance IxValue LazyBytes.ByteString = Word8

instance Ixed LazyBytes.ByteString where
  ix position visit whole = LazyBytes.pack <$> ix (fromIntegral position) visit (LazyBytes.unpack whole)
