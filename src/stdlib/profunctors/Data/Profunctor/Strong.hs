-- | Profunctors that can act on one half of a pair.
module Data.Profunctor.Strong (Strong (..), Costrong (..), uncurry', strong) where

import Control.Arrow
import Data.Profunctor.Types
import Data.Tuple (swap)

class Profunctor p => Strong p where
  first' :: p a b -> p (a, c) (b, c)
  first' = dimap swap swap . second'

  second' :: p a b -> p (c, a) (c, b)
  second' = dimap swap swap . first'

  {-# MINIMAL first' | second' #-}

uncurry' :: Strong p => p a (b -> c) -> p (a, b) c
uncurry' = rmap (uncurry ($)) . first'

strong :: Strong p => (a -> b -> c) -> p a b -> p a c
strong combine = dimap (\a -> (a, a)) (uncurry combine) . second'

instance Strong (->) where
  first' = first

instance Monad m => Strong (Kleisli m) where
  first' = first

instance Arrow p => Strong (WrappedArrow p) where
  first' = first

instance Functor m => Strong (Star m) where
  first' (Star inner) = Star (\ ~(a, c) -> fmap (,c) (inner a))

instance Strong (Forget r) where
  first' (Forget inner) = Forget (inner . fst)

class Profunctor p => Costrong p where
  unfirst :: p (a, d) (b, d) -> p a b
  unfirst = unsecond . dimap swap swap

  unsecond :: p (d, a) (d, b) -> p a b
  unsecond = unfirst . dimap swap swap

  {-# MINIMAL unfirst | unsecond #-}

instance Costrong (->) where
  unfirst = loop
