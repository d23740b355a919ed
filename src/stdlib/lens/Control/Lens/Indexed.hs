{-# LANGUAGE DefaultSignatures #-}
{-# LANGUAGE FunctionalDependencies #-}

-- | Optics, and containers, whose targets each have an index.
module Control.Lens.Indexed
  ( Indexable (..), Conjoined(distrib), Indexed (..), indexing, FunctorWithIndex (..)
  , FoldableWithIndex (..), TraversableWithIndex (..), icompose, (<.>), (<.), (.>), reindexed
  , selfIndex, indices, index, withIndex, asIndex, imapped, ifolded, itraversed, itoList, iany
  , iall, inone, none, ifind, iconcatMap, itraverse_, ifor_, imapM_, iforM_, ifoldlM, ifor
  , imapM, iforM, imapAccumL, imapAccumR, ifoldrM
  ) where

import Control.Applicative.Backwards
import Control.Lens.Type
import Control.Monad (void)
import Control.Monad.Trans.State.Lazy (runState, state)
import Data.Foldable (foldl')
import Data.Functor.Const
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.IntMap (IntMap)
import Data.IntMap qualified as IntMap
import Data.List.NonEmpty (NonEmpty)
import Data.Map (Map)
import Data.Map qualified as Map
import Data.Maybe (listToMaybe)
import Data.Monoid (Endo (..))
import Data.Sequence (Seq)
import Data.Sequence qualified as Seq
import Data.Tree
import Data.Tuple (swap)
import Thunkbook.Lens.Indexed
import Thunkbook.Lens.Profunctors (Settable (..))

infixr 9 <.>, <., .>

icompose ::
  Indexable p c => (i -> j -> p) -> (Indexed i s t -> r) -> (Indexed j a b -> s -> t) -> c a b -> r
icompose combine outer inner visit =
  outer (Indexed (\i -> inner (Indexed (indexed visit . combine i))))

(<.>) :: Indexable (i, j) p => (Indexed i s t -> r) -> (Indexed j a b -> s -> t) -> p a b -> r
(<.>) = icompose (,)

(<.) :: Indexable i p => (Indexed i s t -> r) -> ((a -> b) -> s -> t) -> p a b -> r
(<.) outer inner visit = outer (Indexed (inner . indexed visit))

(.>) :: (st -> r) -> (kab -> st) -> kab -> r
(.>) = (.)

reindexed :: Indexable j p => (i -> j) -> (Indexed i a b -> r) -> p a b -> r
reindexed change optic visit = optic (Indexed (indexed visit . change))

selfIndex :: Indexable a p => p a fb -> a -> fb
selfIndex visit a = indexed visit a a

indices :: (Indexable i p, Applicative f) => (i -> Bool) -> Optical' p (Indexed i) f a a
indices test visit = Indexed (\i a -> if test i then indexed visit i a else pure a)

index :: (Indexable i p, Eq i, Applicative f) => i -> Optical' p (Indexed i) f a a
index wanted = indices (== wanted)

withIndex :: (Indexable i p, Functor f) => p (i, s) (f (j, t)) -> Indexed i s (f t)
withIndex visit = Indexed (\i a -> snd <$> indexed visit i (i, a))

asIndex :: (Indexable i p, Contravariant f, Functor f) => p i (f i) -> Indexed i s (f s)
asIndex visit = Indexed (\i _ -> phantom (indexed visit i i))

class Functor f => FunctorWithIndex i f | f -> i where
  imap :: (i -> a -> b) -> f a -> f b
  default imap :: TraversableWithIndex i f => (i -> a -> b) -> f a -> f b
  imap change = runIdentity . itraverse (\i a -> Identity (change i a))

class Foldable f => FoldableWithIndex i f | f -> i where
  ifoldMap :: Monoid m => (i -> a -> m) -> f a -> m
  default ifoldMap :: (TraversableWithIndex i f, Monoid m) => (i -> a -> m) -> f a -> m
  ifoldMap summarise = getConst . itraverse (\i a -> Const (summarise i a))

  ifoldr :: (i -> a -> b -> b) -> b -> f a -> b
  ifoldr step end items = appEndo (ifoldMap (\i a -> Endo (step i a)) items) end

  ifoldMap' :: Monoid m => (i -> a -> m) -> f a -> m
  ifoldMap' summarise = ifoldl' (\i done a -> done <> summarise i a) mempty

  ifoldr' :: (i -> a -> b -> b) -> b -> f a -> b
  ifoldr' step end = foldl' (\later (i, a) -> step i a later) end . reverse . itoList

  ifoldl :: (i -> b -> a -> b) -> b -> f a -> b
  ifoldl step start = foldl (\done (i, a) -> step i done a) start . itoList

  ifoldl' :: (i -> b -> a -> b) -> b -> f a -> b
  ifoldl' step start = foldl' (\done (i, a) -> step i done a) start . itoList

class (FunctorWithIndex i t, FoldableWithIndex i t, Traversable t) =>
  TraversableWithIndex i t | t -> i where
  itraverse :: Applicative f => (i -> a -> f b) -> t a -> f (t b)
  default itraverse :: (i ~ Int, Applicative f) => (i -> a -> f b) -> t a -> f (t b)
  itraverse visit = indexing traverse (Indexed visit)

imapped :: FunctorWithIndex i f => IndexedSetter i (f a) (f b) a b
imapped visit = pure . imap (\i a -> untainted (indexed visit i a))

ifolded :: FoldableWithIndex i f => IndexedFold i (f a) a
ifolded visit = phantom . itraverse_ (indexed visit)

itraversed :: TraversableWithIndex i t => IndexedTraversal i (t a) (t b) a b
itraversed visit = itraverse (indexed visit)

itoList :: FoldableWithIndex i f => f a -> [(i, a)]
itoList = ifoldr (\i a later -> (i, a) : later) []

iany :: FoldableWithIndex i f => (i -> a -> Bool) -> f a -> Bool
iany test = any (uncurry test) . itoList

iall :: FoldableWithIndex i f => (i -> a -> Bool) -> f a -> Bool
iall test = all (uncurry test) . itoList

inone :: FoldableWithIndex i f => (i -> a -> Bool) -> f a -> Bool
inone test = not . iany test

none :: Foldable f => (a -> Bool) -> f a -> Bool
none test = not . any test

ifind :: FoldableWithIndex i f => (i -> a -> Bool) -> f a -> Maybe (i, a)
ifind test = listToMaybe . filter (uncurry test) . itoList

iconcatMap :: FoldableWithIndex i f => (i -> a -> [b]) -> f a -> [b]
iconcatMap = ifoldMap

itraverse_ :: (FoldableWithIndex i t, Applicative f) => (i -> a -> f b) -> t a -> f ()
itraverse_ visit = ifoldr (\i a later -> void (visit i a) *> later) (pure ())

ifor_ :: (FoldableWithIndex i t, Applicative f) => t a -> (i -> a -> f b) -> f ()
ifor_ = flip itraverse_

imapM_ :: (FoldableWithIndex i t, Monad m) => (i -> a -> m b) -> t a -> m ()
imapM_ = itraverse_

iforM_ :: (FoldableWithIndex i t, Monad m) => t a -> (i -> a -> m b) -> m ()
iforM_ = ifor_

ifoldlM :: (FoldableWithIndex i f, Monad m) => (i -> b -> a -> m b) -> b -> f a -> m b
ifoldlM step start items = ifoldr (\i a rest done -> step i done a >>= rest) return items start

ifor :: (TraversableWithIndex i t, Applicative f) => t a -> (i -> a -> f b) -> f (t b)
ifor = flip itraverse

imapM :: (TraversableWithIndex i t, Monad m) => (i -> a -> m b) -> t a -> m (t b)
imapM = itraverse

iforM :: (TraversableWithIndex i t, Monad m) => t a -> (i -> a -> m b) -> m (t b)
iforM = ifor

imapAccumL :: TraversableWithIndex i t => (i -> s -> a -> (s, b)) -> s -> t a -> (s, t b)
imapAccumL step start items =
  swap (runState (itraverse (\i a -> state (\done -> swap (step i done a))) items) start)

instance FunctorWithIndex Int []

instance FoldableWithIndex Int []

instance TraversableWithIndex Int []

instance FunctorWithIndex Int NonEmpty

instance FoldableWithIndex Int NonEmpty

instance TraversableWithIndex Int NonEmpty

instance FunctorWithIndex Int Seq

instance FoldableWithIndex Int Seq

instance TraversableWithIndex Int Seq where
  itraverse = Seq.traverseWithIndex

instance FunctorWithIndex Int IntMap

instance FoldableWithIndex Int IntMap

instance TraversableWithIndex Int IntMap where
  itraverse = IntMap.traverseWithKey

instance FunctorWithIndex k (Map k)

instance FoldableWithIndex k (Map k)

instance TraversableWithIndex k (Map k) where
  itraverse = Map.traverseWithKey

instance FunctorWithIndex () Maybe

instance FoldableWithIndex () Maybe

instance TraversableWithIndex () Maybe where
  itraverse visit = traverse (visit ())

instance FunctorWithIndex () Identity

instance FoldableWithIndex () Identity

instance TraversableWithIndex () Identity where
  itraverse visit = traverse (visit ())

instance FunctorWithIndex k ((,) k)

instance FoldableWithIndex k ((,) k)

instance TraversableWithIndex k ((,) k) where
  itraverse visit (k, a) = (k,) <$> visit k a

instance FunctorWithIndex [Int] Tree

instance FoldableWithIndex [Int] Tree

instance TraversableWithIndex [Int] Tree where
  itraverse visit (Node label children) =
    liftA2 Node (visit [] label) (itraverse (\i -> itraverse (visit . (i :))) children)

imapAccumR :: TraversableWithIndex i t => (i -> s -> a -> (s, b)) -> s -> t a -> (s, t b)
imapAccumR step start items =
  swap (runState (forwards (itraverse visit items)) start)
  where
    visit i a = Backwards (state (\done -> swap (step i done a)))

ifoldrM :: (FoldableWithIndex i f, Monad m) => (i -> a -> b -> m b) -> b -> f a -> m b
ifoldrM step end items = ifoldl (\i earlier a later -> step i a later >>= earlier) return items end
