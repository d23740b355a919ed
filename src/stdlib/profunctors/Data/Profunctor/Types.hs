-- | The basic profunctors.
module Data.Profunctor.Types
  ( Profunctor(dimap,lmap,rmap), Star (..), Costar (..), WrappedArrow (..), Forget (..), (:->)
  ) where

import Control.Applicative (Alternative (..))
import Control.Arrow
import Control.Category (Category)
import Data.Functor.Contravariant
import Data.Profunctor.Unsafe

infixr 0 :->

type p :-> q = forall a b. p a b -> q a b

newtype Star f d c = Star {runStar :: d -> f c}

instance Functor f => Profunctor (Star f) where
  dimap before after (Star inner) = Star (fmap after . inner . before)

instance Functor f => Functor (Star f a) where
  fmap = rmap

instance Applicative f => Applicative (Star f a) where
  pure c = Star (\_ -> pure c)
  Star function <*> Star argument = Star (\d -> function d <*> argument d)

instance Alternative f => Alternative (Star f a) where
  empty = Star (\_ -> empty)
  Star one <|> Star other = Star (\d -> one d <|> other d)

instance Monad f => Monad (Star f a) where
  Star action >>= continue = Star (\d -> action d >>= \c -> runStar (continue c) d)

newtype Costar f d c = Costar {runCostar :: f d -> c}
  deriving (Functor, Applicative, Monad)

instance Functor f => Profunctor (Costar f) where
  dimap before after (Costar inner) = Costar (after . inner . fmap before)

newtype WrappedArrow p a b = WrapArrow {unwrapArrow :: p a b}
  deriving (Category, Arrow, ArrowChoice)

instance Arrow p => Profunctor (WrappedArrow p) where
  dimap before after inner = before ^>> inner >>^ after

newtype Forget r a b = Forget {runForget :: a -> r}
  deriving (Functor, Semigroup, Monoid)

instance Profunctor (Forget r) where
  dimap before _ (Forget inner) = Forget (inner . before)

instance Contravariant (Forget r a) where
  contramap _ (Forget inner) = Forget inner
