-- | Structures that always have an element, and so can be folded with a semigroup.
module Data.Foldable1
  ( Foldable1 (..), foldr1, foldr1', foldl1, foldl1', intercalate1
  , foldrM1, foldlM1, foldrMapM1, foldlMapM1, maximumBy, minimumBy
  ) where

import Data.Complex
import Data.Foldable (foldl', foldlM)
import Data.Foldable qualified as Foldable
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Functor.Product qualified as Functor
import Data.Functor.Sum qualified as Functor
import Data.List.NonEmpty (NonEmpty (..))
import Data.List.NonEmpty qualified as NonEmpty
import Data.Monoid (Alt (..), Ap (..))
import Data.Ord
import Data.Semigroup
import GHC.Tuple.Prim
import Prelude hiding (foldl1, foldr1, head, last, maximum, minimum)

class Foldable t => Foldable1 t where
  fold1 :: Semigroup m => t m -> m
  foldMap1 :: Semigroup m => (a -> m) -> t a -> m
  foldMap1' :: Semigroup m => (a -> m) -> t a -> m
  toNonEmpty :: t a -> NonEmpty a
  maximum :: Ord a => t a -> a
  minimum :: Ord a => t a -> a
  head :: t a -> a
  last :: t a -> a
  foldrMap1 :: (a -> b) -> (a -> b -> b) -> t a -> b
  foldlMap1' :: (a -> b) -> (b -> a -> b) -> t a -> b
  foldlMap1 :: (a -> b) -> (b -> a -> b) -> t a -> b
  foldrMap1' :: (a -> b) -> (a -> b -> b) -> t a -> b

  fold1 = foldMap1 id
  foldMap1 f = foldrMap1 f (\x rest -> f x <> rest)
  foldMap1' f = foldlMap1' f (\total x -> total <> f x)
  toNonEmpty structure = prepend (foldMap1 (Prepending . (:|)) structure) []
  maximum = foldl1' max
  minimum = foldl1' min
  head = getFirst . foldMap1 First
  last = getLast . foldMap1 Last
  foldrMap1 end step = foldrMap1 end step . toNonEmpty
  foldlMap1' start step structure = case toNonEmpty structure of x :| xs -> foldl' step (start x) xs
  foldlMap1 start step structure = case toNonEmpty structure of x :| xs -> foldl step (start x) xs
  foldrMap1' end step = foldlMap1' end (flip step) . NonEmpty.reverse . toNonEmpty
  {-# MINIMAL foldMap1 | foldrMap1 #-}

newtype Prepending a = Prepending {prepend :: [a] -> NonEmpty a}

instance Semigroup (Prepending a) where
  Prepending left <> Prepending right = Prepending (left . NonEmpty.toList . right)

foldr1, foldr1', foldl1, foldl1' :: Foldable1 t => (a -> a -> a) -> t a -> a
foldr1 = foldrMap1 id
foldr1' = foldrMap1' id
foldl1 = foldlMap1 id
foldl1' = foldlMap1' id

intercalate1 :: (Foldable1 t, Semigroup m) => m -> t m -> m
intercalate1 separator = foldr1 (\x rest -> x <> separator <> rest)

foldrM1, foldlM1 :: (Foldable1 t, Monad m) => (a -> a -> m a) -> t a -> m a
foldrM1 = foldrMapM1 return
foldlM1 = foldlMapM1 return

foldrMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (a -> b -> m b) -> t a -> m b
foldrMapM1 end step = foldrMap1 end (\x rest -> rest >>= step x)

foldlMapM1 :: (Foldable1 t, Monad m) => (a -> m b) -> (b -> a -> m b) -> t a -> m b
foldlMapM1 start step structure = case toNonEmpty structure of
  x :| xs -> start x >>= \total -> foldlM step total xs

maximumBy, minimumBy :: Foldable1 t => (a -> a -> Ordering) -> t a -> a
maximumBy order = Foldable.maximumBy order . toNonEmpty
minimumBy order = Foldable.minimumBy order . toNonEmpty

instance Foldable1 NonEmpty where
  toNonEmpty = id
  head = NonEmpty.head
  foldrMap1 end _ (x :| []) = end x
  foldrMap1 end step (x :| y : rest) = step x (foldrMap1 end step (y :| rest))

instance Foldable1 ((,) a) where
  foldMap1 f = f . snd

instance Foldable1 Complex where
  foldMap1 f (x :+ y) = f x <> f y

instance Foldable1 Identity where
  foldMap1 f = f . runIdentity

instance Foldable1 Solo where
  foldMap1 f = f . getSolo

instance Foldable1 Down where
  foldMap1 f = f . getDown

instance Foldable1 Dual where
  foldMap1 f = f . getDual

instance Foldable1 Sum where
  foldMap1 f = f . getSum

instance Foldable1 Product where
  foldMap1 f = f . getProduct

instance Foldable1 Min where
  foldMap1 f = f . getMin

instance Foldable1 Max where
  foldMap1 f = f . getMax

instance Foldable1 First where
  foldMap1 f = f . getFirst

instance Foldable1 Last where
  foldMap1 f = f . getLast

instance Foldable1 f => Foldable1 (Alt f) where
  foldMap1 f = foldMap1 f . getAlt

instance Foldable1 f => Foldable1 (Ap f) where
  foldMap1 f = foldMap1 f . getAp

instance (Foldable1 f, Foldable1 g) => Foldable1 (Compose f g) where
  foldMap1 f = foldMap1 (foldMap1 f) . getCompose

instance (Foldable1 f, Foldable1 g) => Foldable1 (Functor.Product f g) where
  foldMap1 f (Functor.Pair left right) = foldMap1 f left <> foldMap1 f right

instance (Foldable1 f, Foldable1 g) => Foldable1 (Functor.Sum f g) where
  foldMap1 f (Functor.InL left) = foldMap1 f left
  foldMap1 f (Functor.InR right) = foldMap1 f right
