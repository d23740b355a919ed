-- | Profunctors that can act on the result of a function.
module Data.Profunctor.Closed (Closed (..), curry') where

import Data.Profunctor.Types

class Profunctor p => Closed p where
  closed :: p a b -> p (x -> a) (x -> b)

curry' :: Closed p => p (a, b) c -> p a (b -> c)
curry' = lmap (,) . closed

instance Closed (->) where
  closed = (.)

instance Functor f => Closed (Costar f) where
  closed (Costar inner) = Costar (\functions x -> inner (fmap ($ x) functions))
