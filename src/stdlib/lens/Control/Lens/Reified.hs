-- | Optics in newtypes, so that they can be kept in containers, and getters and folds combined.
module Control.Lens.Reified where

import Control.Applicative (Alternative (..))
import Control.Lens.Fold
import Control.Lens.Getter
import Control.Lens.Type
import Control.Monad (MonadPlus, ap)
import Data.Profunctor

newtype ReifiedLens s t a b = Lens {runLens :: Lens s t a b}

type ReifiedLens' s a = ReifiedLens s s a a

newtype ReifiedIndexedLens i s t a b = IndexedLens {runIndexedLens :: IndexedLens i s t a b}

type ReifiedIndexedLens' i s a = ReifiedIndexedLens i s s a a

newtype ReifiedTraversal s t a b = Traversal {runTraversal :: Traversal s t a b}

type ReifiedTraversal' s a = ReifiedTraversal s s a a

newtype ReifiedIndexedTraversal i s t a b = IndexedTraversal {runIndexedTraversal :: IndexedTraversal i s t a b}

type ReifiedIndexedTraversal' i s a = ReifiedIndexedTraversal i s s a a

newtype ReifiedSetter s t a b = Setter {runSetter :: Setter s t a b}

type ReifiedSetter' s a = ReifiedSetter s s a a

newtype ReifiedIndexedSetter i s t a b = IndexedSetter {runIndexedSetter :: IndexedSetter i s t a b}

type ReifiedIndexedSetter' i s a = ReifiedIndexedSetter i s s a a

newtype ReifiedIso s t a b = Iso {runIso :: Iso s t a b}

type ReifiedIso' s a = ReifiedIso s s a a

newtype ReifiedPrism s t a b = Prism {runPrism :: Prism s t a b}

type ReifiedPrism' s a = ReifiedPrism s s a a

newtype ReifiedGetter s a = Getter {runGetter :: Getter s a}

newtype ReifiedIndexedGetter i s a = IndexedGetter {runIndexedGetter :: IndexedGetter i s a}

newtype ReifiedFold s a = Fold {runFold :: Fold s a}

newtype ReifiedIndexedFold i s a = IndexedFold {runIndexedFold :: IndexedFold i s a}

instance Functor (ReifiedGetter s) where
  fmap = rmap

instance Applicative (ReifiedGetter s) where
  pure a = Getter (like a)
  (<*>) = ap

instance Monad (ReifiedGetter s) where
  first >>= continue = Getter (to (\whole -> whole ^. runGetter (continue (whole ^. runGetter first))))

instance Profunctor ReifiedGetter where
  dimap before after inner = Getter (to before . runGetter inner . to after)

instance Functor (ReifiedFold s) where
  fmap = rmap

instance Applicative (ReifiedFold s) where
  pure a = Fold (like a)
  (<*>) = ap

instance Monad (ReifiedFold s) where
  first >>= continue =
    Fold (folding (\whole -> whole ^.. runFold first >>= \a -> whole ^.. runFold (continue a)))

instance Alternative (ReifiedFold s) where
  empty = Fold (folding (const []))
  first <|> second = Fold (folding (toListOf (runFold first) <> toListOf (runFold second)))

instance MonadPlus (ReifiedFold s)

instance Semigroup (ReifiedFold s a) where
  (<>) = (<|>)

instance Monoid (ReifiedFold s a) where
  mempty = empty

instance Profunctor ReifiedFold where
  dimap before after inner = Fold (to before . runFold inner . to after)
