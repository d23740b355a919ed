{-# LANGUAGE TypeFamilies #-}

-- | The functions that an optic can be given: plain ones, and those that also want an index.
module Thunkbook.Lens.Indexed
  ( Indexed (..), Conjoined (..), Indexable (..), Representable (..), Focus, focused
  , visitWith, visitInside
  , Indexing (..), indexing
  ) where

import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.Kind (Type)
import Data.Profunctor
import Thunkbook.Lens.Profunctors

newtype Indexed i a b = Indexed {runIndexed :: i -> a -> b}
  deriving (Functor)

-- | One target of an optic. It remembers its index, if it has one, for the function that visits it.
data Focus p a = Focus a (forall r. p a r -> r)

focused :: Focus p a -> a
focused (Focus a _) = a

visitWith :: Focus p a -> p a r -> r
visitWith (Focus _ visit) = visit

class (Choice p, Strong p) => Conjoined p where
  distrib :: Functor f => p a b -> p (f a) (f b)

  onFocus :: (Focus p a -> b) -> p a b

class Conjoined p => Indexable i p where
  indexed :: p a b -> i -> a -> b

-- | Visits a part of a target, under the index of the whole target.
visitInside :: Conjoined p => Focus p s -> p a b -> a -> b
visitInside whole visit part = visitWith whole (lmap (const part) visit)

instance Conjoined (->) where
  distrib = fmap
  onFocus use a = use (Focus a ($ a))

instance Indexable i (->) where
  indexed function _ = function

instance Profunctor (Indexed i) where
  dimap before after (Indexed inner) = Indexed (\i -> after . inner i . before)

instance Choice (Indexed i) where
  right' = distrib

instance Strong (Indexed i) where
  second' = distrib

instance Conjoined (Indexed i) where
  distrib (Indexed inner) = Indexed (fmap . inner)
  onFocus use = Indexed (\i a -> use (Focus a (\function -> runIndexed function i a)))

instance i ~ j => Indexable i (Indexed j) where
  indexed = runIndexed

-- | A profunctor that is a function into some functor.
class Profunctor p => Representable p where
  type Rep p :: Type -> Type
  tabulate :: (a -> Rep p b) -> p a b
  sieve :: p a b -> a -> Rep p b

instance Representable (->) where
  type Rep (->) = Identity
  tabulate function = runIdentity . function
  sieve function = Identity . function

instance Representable (Indexed i) where
  type Rep (Indexed i) = (->) i
  tabulate = Indexed . flip
  sieve = flip . runIndexed

-- | Counts the targets of a traversal, lazily, so that it may be endless.
newtype Indexing f a = Indexing {runIndexing :: Int -> (Int, f a)}

instance Functor f => Functor (Indexing f) where
  fmap change (Indexing count) = Indexing (fmap (fmap change) . count)

instance Contravariant f => Contravariant (Indexing f) where
  contramap change (Indexing count) = Indexing (fmap (contramap change) . count)

inTurn :: (f a -> f b -> f c) -> Indexing f a -> Indexing f b -> Indexing f c
inTurn combine (Indexing first) (Indexing second) = Indexing $ \start ->
  case first start of
    (middle, earlier) -> let (end, later) = second middle in (end, combine earlier later)

instance Applicative f => Applicative (Indexing f) where
  pure a = Indexing (,pure a)
  (<*>) = inTurn (<*>)

instance Apply f => Apply (Indexing f) where
  (<.>) = inTurn (<.>)

indexing ::
  Indexable Int p => ((a -> Indexing f b) -> s -> Indexing f t) -> p a (f b) -> s -> f t
indexing optic visit whole = snd (runIndexing (optic numbered whole) 0)
  where
    numbered a = Indexing (\ !position -> (position + 1, indexed visit position a))
