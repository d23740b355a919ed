-- | Optics for one constructor of a type: they may match, and they can always build.
module Control.Lens.Prism
  ( Prism, Prism', Choice (..), Prefixed (..), Suffixed (..), APrism, APrism', prism, prism'
  , withPrism, clonePrism, matching, isn't, aside, below, nearly, only, _Left, _Right, _Just
  , _Nothing, _Show, without, matching'
  , _Void, outside
  ) where

import Control.Lens.Lens (lens)
import Control.Lens.Type
import Control.Monad (guard)
import Data.Bifunctor (bimap, first)
import Data.Either (isLeft)
import Data.Functor.Identity
import Data.List (stripPrefix)
import Data.Profunctor
import Data.Text (Text)
import Data.Text qualified as Text
import Data.Void (Void, absurd)
import Text.Read (readMaybe)
import Thunkbook.Lens.Indexed (Representable (..))
import Thunkbook.Lens.Profunctors

type APrism s t a b = Market a b a (Identity b) -> Market a b s (Identity t)

type APrism' s a = APrism s s a a

prism :: (b -> t) -> (s -> Either t a) -> Prism s t a b
prism build match = dimap match (either pure (fmap build)) . right'

prism' :: (b -> s) -> (s -> Maybe a) -> Prism s s a b
prism' build match = prism build (\whole -> maybe (Left whole) Right (match whole))

withPrism :: APrism s t a b -> ((b -> t) -> (s -> Either t a) -> r) -> r
withPrism optic use = case optic (Market Identity Right) of
  Market build match -> use (runIdentity . build) (first runIdentity . match)

clonePrism :: APrism s t a b -> Prism s t a b
clonePrism optic = withPrism optic (\build match -> prism build match)

matching :: APrism s t a b -> s -> Either t a
matching optic = withPrism optic (\_ match -> match)

isn't :: APrism s t a b -> s -> Bool
isn't optic = isLeft . matching optic

aside :: APrism s t a b -> Prism (e, s) (e, t) (e, a) (e, b)
aside optic = withPrism optic $ \build match ->
  prism (fmap build) (\(extra, whole) -> either (Left . (extra,)) (Right . (extra,)) (match whole))

below :: Traversable f => APrism' s a -> Prism' (f s) (f a)
below optic = withPrism optic $ \build match ->
  prism' (fmap build) (traverse (either (const Nothing) Just . match))

nearly :: a -> (a -> Bool) -> Prism' a ()
nearly value test = prism' (const value) (guard . test)

only :: Eq a => a -> Prism' a ()
only value = nearly value (== value)

_Left :: Prism (Either a c) (Either b c) a b
_Left = prism Left (either Right (Left . Right))

_Right :: Prism (Either c a) (Either c b) a b
_Right = prism Right (first Left)

_Just :: Prism (Maybe a) (Maybe b) a b
_Just = prism Just (maybe (Left Nothing) Right)

_Nothing :: Prism' (Maybe a) ()
_Nothing = nearly Nothing null

_Show :: (Read a, Show a) => Prism' String a
_Show = prism' show readMaybe

class Prefixed t where
  prefixed :: t -> Prism' t t

class Suffixed t where
  suffixed :: t -> Prism' t t

instance Eq a => Prefixed [a] where
  prefixed start = prism' (start ++) (stripPrefix start)

instance Eq a => Suffixed [a] where
  suffixed end = prism' (++ end) (fmap reverse . stripPrefix (reverse end) . reverse)

instance Prefixed Text where
  prefixed start = prism' (start <>) (Text.stripPrefix start)

instance Suffixed Text where
  suffixed end = prism' (<> end) (Text.stripSuffix end)

without ::
  APrism s t a b -> APrism u v c d -> Prism (Either s u) (Either t v) (Either a c) (Either b d)
without ifLeft ifRight = withPrism ifLeft $ \build match -> withPrism ifRight $ \build' match' ->
  prism (bimap build build') (either (bimap Left Left . match) (bimap Right Right . match'))

matching' :: LensLike (Either a) s t a b -> s -> Either t a
matching' optic = either Right Left . optic Left

_Void :: Prism s s a Void
_Void = prism absurd Left

-- | The case of a function that a prism picks out, as a part that can be replaced.
outside :: Representable p => APrism s t a b -> Lens (p t r) (p s r) (p b r) (p a r)
outside optic = withPrism optic $ \build match ->
  lens (lmap build) (\whole part -> tabulate (either (sieve whole) (sieve part) . match))
