-- | Profunctors that can act inside any functor.
module Data.Profunctor.Mapping (Mapping (..), closedMapping, traverseMapping, wanderMapping) where

import Data.Functor.Identity
import Data.Profunctor.Closed
import Data.Profunctor.Traversing
import Data.Profunctor.Types

class (Traversing p, Closed p) => Mapping p where
  map' :: Functor f => p a b -> p (f a) (f b)
  map' = roam fmap

  roam :: ((a -> b) -> s -> t) -> p a b -> p s t
  roam setter = dimap (\whole -> Changeable (`setter` whole)) (\(Changeable apply) -> apply id) . map'

-- | A structure seen as a functor of the parts that a setter changes.
newtype Changeable t b a = Changeable ((a -> b) -> t)
  deriving (Functor)

instance Mapping (->) where
  roam = id

closedMapping :: Mapping p => p a b -> p (x -> a) (x -> b)
closedMapping = map'

traverseMapping :: (Mapping p, Functor f) => p a b -> p (f a) (f b)
traverseMapping = map'

wanderMapping :: Mapping p => (forall f. Applicative f => (a -> f b) -> s -> f t) -> p a b -> p s t
wanderMapping optic = roam (\change -> runIdentity . optic (Identity . change))
