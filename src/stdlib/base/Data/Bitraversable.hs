-- | Structures with two types of element that can be traversed.
module Data.Bitraversable
  ( Bitraversable (..), bisequenceA, bisequence, bimapM, bifor, biforM
  , bimapAccumL, bimapAccumR, bimapDefault, bifoldMapDefault
  ) where

import Data.Bifoldable
import Data.Bifunctor
import Data.Functor.Const
import Data.Functor.Identity
import Thunkbook.Accumulating

class (Bifunctor t, Bifoldable t) => Bitraversable t where
  bitraverse :: Applicative f => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)

instance Bitraversable (,) where
  bitraverse f g ~(a, b) = liftA2 (,) (f a) (g b)

instance Bitraversable ((,,) x) where
  bitraverse f g ~(x, a, b) = liftA2 (x,,) (f a) (g b)

instance Bitraversable ((,,,) x y) where
  bitraverse f g ~(x, y, a, b) = liftA2 (x,y,,) (f a) (g b)

instance Bitraversable ((,,,,) x1 x2 x3) where
  bitraverse f g ~(x1, x2, x3, a, b) = liftA2 (x1,x2,x3,,) (f a) (g b)

instance Bitraversable ((,,,,,) x1 x2 x3 x4) where
  bitraverse f g ~(x1, x2, x3, x4, a, b) = liftA2 (x1,x2,x3,x4,,) (f a) (g b)

instance Bitraversable ((,,,,,,) x1 x2 x3 x4 x5) where
  bitraverse f g ~(x1, x2, x3, x4, x5, a, b) = liftA2 (x1,x2,x3,x4,x5,,) (f a) (g b)

instance Bitraversable Either where
  bitraverse f g = either (fmap Left . f) (fmap Right . g)

instance Bitraversable Const where
  bitraverse f _ (Const x) = Const <$> f x

bisequence, bisequenceA :: (Bitraversable t, Applicative f) => t (f a) (f b) -> f (t a b)
bisequence = bitraverse id id
bisequenceA = bisequence

bimapM :: (Bitraversable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f (t c d)
bimapM = bitraverse

bifor, biforM :: (Bitraversable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f (t c d)
bifor structure f g = bitraverse f g structure
biforM = bifor

bimapAccumL, bimapAccumR :: Bitraversable t => (a -> b -> (a, c)) -> (a -> d -> (a, e)) -> a -> t b d -> (a, t c e)
bimapAccumL f g start structure = runForward (bitraverse (Forward . flip f) (Forward . flip g) structure) start
bimapAccumR f g start structure = runBackward (bitraverse (Backward . flip f) (Backward . flip g) structure) start

bimapDefault :: Bitraversable t => (a -> b) -> (c -> d) -> t a c -> t b d
bimapDefault f g = runIdentity . bitraverse (Identity . f) (Identity . g)

bifoldMapDefault :: (Bitraversable t, Monoid m) => (a -> m) -> (b -> m) -> t a b -> m
bifoldMapDefault f g = getConst . bitraverse (Const . f) (Const . g)
