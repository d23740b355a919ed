-- | The functors and profunctors at which an optic is run, to take it apart or to reverse it.
module Thunkbook.Lens.Profunctors
  ( Settable (..), Tagged (..), Exchange (..), Market (..), Apply (..)
  ) where

import Data.Bifunctor
import Data.Functor.Const
import Data.Functor.Identity
import Data.Profunctor

infixl 4 <.>

-- | The functors that add nothing to a value.
class (Applicative f, Traversable f) => Settable f where
  untainted :: f a -> a

instance Settable Identity where
  untainted = runIdentity

-- | An applicative functor that need not have 'pure'.
class Functor f => Apply f where
  (<.>) :: f (a -> b) -> f a -> f b

instance Apply Identity where
  (<.>) = (<*>)

instance Semigroup m => Apply (Const m) where
  Const earlier <.> Const later = Const (earlier <> later)

newtype Tagged s b = Tagged {unTagged :: b}
  deriving (Functor)

instance Bifunctor Tagged where
  bimap _ change (Tagged b) = Tagged (change b)

instance Profunctor Tagged where
  dimap _ after (Tagged b) = Tagged (after b)

instance Choice Tagged where
  right' (Tagged b) = Tagged (Right b)

-- | The two functions of an isomorphism.
data Exchange a b s t = Exchange (s -> a) (b -> t)

instance Profunctor (Exchange a b) where
  dimap before after (Exchange there back) = Exchange (there . before) (after . back)

-- | The two functions of a prism.
data Market a b s t = Market (b -> t) (s -> Either t a)

instance Profunctor (Market a b) where
  dimap before after (Market build match) = Market (after . build) (first after . match . before)

instance Choice (Market a b) where
  right' (Market build match) = Market (Right . build) (either (Left . Left) (first Right . match))
