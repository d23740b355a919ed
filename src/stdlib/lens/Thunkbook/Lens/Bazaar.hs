-- | An optic applied to a structure, and waiting to be told what to do at each target.
module Thunkbook.Lens.Bazaar
  ( Bazaar (..), BazaarT (..), TakingWhile (..), Pretext (..), Context (..), sell, sellT, foci
  , refill
  ) where

import Control.Monad.Trans.State.Lazy
import Data.Functor.Const
import Data.Functor.Contravariant
import Data.Kind (Type)
import Data.Monoid (Endo (..))
import Thunkbook.Lens.Indexed
import Thunkbook.Lens.Profunctors

newtype Bazaar p a b t = Bazaar {runBazaar :: forall f. Applicative f => p a (f b) -> f t}

instance Functor (Bazaar p a b) where
  fmap change bazaar = Bazaar (\visit -> fmap change (runBazaar bazaar visit))

instance Applicative (Bazaar p a b) where
  pure t = Bazaar (\_ -> pure t)
  function <*> argument = Bazaar (\visit -> runBazaar function visit <*> runBazaar argument visit)

instance Apply (Bazaar p a b) where
  (<.>) = (<*>)

-- | A bazaar that is to end up in the functor @g@. If that one only reads, it may come from a fold.
newtype BazaarT p (g :: Type -> Type) a b t = BazaarT (Bazaar p a b t)
  deriving (Functor, Applicative, Apply)

neverRebuilt :: a
neverRebuilt = errorWithoutStackTrace "Control.Lens: a fold cannot rebuild its structure"

instance Contravariant g => Contravariant (BazaarT p g a b) where
  contramap _ bazaar = neverRebuilt <$ bazaar

instance Contravariant g => Semigroup (BazaarT p g a b t) where
  (<>) = (<*)

instance Contravariant g => Monoid (BazaarT p g a b t) where
  mempty = pure neverRebuilt

newtype TakingWhile p g a b t = TakingWhile (BazaarT p g a b t)
  deriving (Functor, Applicative, Apply, Contravariant)

-- | A bazaar with exactly one target.
newtype Pretext p a b t = Pretext {runPretext :: forall f. Functor f => p a (f b) -> f t}

instance Functor (Pretext p a b) where
  fmap change pretext = Pretext (\visit -> fmap change (runPretext pretext visit))

data Context a b t = Context (b -> t) a
  deriving (Functor)

sell :: Conjoined p => p a (Bazaar p a b b)
sell = onFocus (\focus -> Bazaar (visitWith focus))

sellT :: Conjoined p => p a (BazaarT p g a b b)
sellT = onFocus (\focus -> BazaarT (Bazaar (visitWith focus)))

foci :: Conjoined p => Bazaar p a b t -> [Focus p a]
foci bazaar = appEndo (getConst (runBazaar bazaar (onFocus (\focus -> Const (Endo (focus :)))))) []

-- | Rebuilds the structure with new values. The function gives those that the list is short of.
refill :: Conjoined p => (a -> b) -> Bazaar p a b t -> [b] -> t
refill fallback bazaar = evalState (runBazaar bazaar (onFocus (state . next)))
  where
    next focus [] = (fallback (focused focus), [])
    next _ (value : later) = (value, later)
