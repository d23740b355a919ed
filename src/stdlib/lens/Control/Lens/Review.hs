-- | Running a prism or an isomorphism backward.
module Control.Lens.Review
  ( Review, AReview, Bifunctor(bimap), unto, un, re, (#), review, reviews, reuse, reuses
  ) where

import Control.Lens.Getter
import Control.Lens.Type
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Data.Bifunctor
import Data.Functor.Identity
import Data.Profunctor
import Data.Void (absurd)
import Thunkbook.Lens.Profunctors

infixr 8 #

unto :: (Profunctor p, Bifunctor p, Functor f) => (b -> t) -> Optic p f s t a b
unto build = first absurd . lmap absurd . rmap (fmap build)

un :: (Profunctor p, Bifunctor p, Functor f) => Getting a s a -> Optic' p f a s
un optic = unto (^. optic)

re :: AReview t b -> Getter b t
re optic = to (optic #)

(#) :: AReview t b -> b -> t
optic # part = runIdentity (unTagged (optic (Tagged (Identity part))))

review :: MonadReader b m => AReview t b -> m t
review optic = asks (optic #)

reviews :: MonadReader b m => AReview t b -> (t -> r) -> m r
reviews optic project = asks (project . (optic #))

reuse :: MonadState b m => AReview t b -> m t
reuse optic = gets (optic #)

reuses :: MonadState b m => AReview t b -> (t -> r) -> m r
reuses optic project = gets (project . (optic #))
