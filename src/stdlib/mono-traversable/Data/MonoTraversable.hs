{-# LANGUAGE TypeFamilies #-}

-- | Folding and mapping for containers whose element type may be fixed, such as 'Text'.
module Data.MonoTraversable (Element, MonoFunctor (..), MonoFoldable (..)) where

import qualified Data.ByteString as Bytes
import qualified Data.ByteString.Lazy as LazyBytes
import Data.Foldable (foldl', foldlM, toList, traverse_)
import Data.IntMap (IntMap)
import Data.List.NonEmpty (NonEmpty)
import Data.Map (Map)
import Data.Sequence (Seq)
import Data.Set (Set)
import qualified Data.Text as Text
import qualified Data.Text.Lazy as LazyText
import Data.Word (Word8)

type family Element mono

type instance Element [a] = a
type instance Element (Maybe a) = a
type instance Element (Either a b) = b
type instance Element (NonEmpty a) = a
type instance Element (Seq a) = a
type instance Element (Set e) = e
type instance Element (Map k v) = v
type instance Element (IntMap a) = a
type instance Element Text.Text = Char
type instance Element LazyText.Text = Char
type instance Element Bytes.ByteString = Word8
type instance Element LazyBytes.ByteString = Word8

class MonoFunctor mono where
  omap :: (Element mono -> Element mono) -> mono -> mono

instance MonoFunctor [a] where
  omap = map

instance MonoFunctor (Maybe a) where
  omap = fmap

instance MonoFunctor (Seq a) where
  omap = fmap

instance MonoFunctor Text.Text where
  omap = Text.map

instance MonoFunctor LazyText.Text where
  omap = LazyText.map

instance MonoFunctor Bytes.ByteString where
  omap = Bytes.map

instance MonoFunctor LazyBytes.ByteString where
  omap = LazyBytes.map

class MonoFoldable mono where
  otoList :: mono -> [Element mono]

  ofoldMap :: Monoid m => (Element mono -> m) -> mono -> m
  ofoldMap f = foldMap f . otoList

  ofoldr :: (Element mono -> b -> b) -> b -> mono -> b
  ofoldr step end = foldr step end . otoList

  ofoldl' :: (a -> Element mono -> a) -> a -> mono -> a
  ofoldl' step start = foldl' step start . otoList

  ofoldlM :: Monad m => (a -> Element mono -> m a) -> a -> mono -> m a
  ofoldlM step start = foldlM step start . otoList

  omapM_ :: Applicative m => (Element mono -> m ()) -> mono -> m ()
  omapM_ action = traverse_ action . otoList

  oall :: (Element mono -> Bool) -> mono -> Bool
  oall holds = all holds . otoList

  oany :: (Element mono -> Bool) -> mono -> Bool
  oany holds = any holds . otoList

  onull :: mono -> Bool
  onull = null . otoList

  olength :: mono -> Int
  olength = length . otoList

instance MonoFoldable [a] where
  otoList = id

instance MonoFoldable (Maybe a) where
  otoList = toList

instance MonoFoldable (Either a b) where
  otoList = toList

instance MonoFoldable (NonEmpty a) where
  otoList = toList

instance MonoFoldable (Seq a) where
  otoList = toList
  olength = length

instance Ord e => MonoFoldable (Set e) where
  otoList = toList
  olength = length

instance MonoFoldable (Map k v) where
  otoList = toList
  olength = length

instance MonoFoldable (IntMap a) where
  otoList = toList

instance MonoFoldable Text.Text where
  otoList = Text.unpack
  onull = Text.null
  olength = Text.length

instance MonoFoldable LazyText.Text where
  otoList = LazyText.unpack

instance MonoFoldable Bytes.ByteString where
  otoList = Bytes.unpack
  onull = Bytes.null
  olength = Bytes.length

instance MonoFoldable LazyBytes.ByteString where
  otoList = LazyBytes.unpack
