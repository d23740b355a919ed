-- | The kinds of optic. Each is a function type, so they compose with (.).
module Control.Lens.Type
  ( Lens, Lens', IndexedLens, IndexedLens', IndexPreservingLens, IndexPreservingLens', Traversal
  , Traversal', IndexedTraversal, IndexedTraversal', IndexPreservingTraversal
  , IndexPreservingTraversal', Setter, Setter', IndexedSetter, IndexedSetter'
  , IndexPreservingSetter, IndexPreservingSetter', Getter, IndexedGetter, IndexPreservingGetter
  , Fold, IndexedFold, IndexPreservingFold, Iso, Iso', Prism, Prism', Review, AReview, LensLike
  , LensLike', IndexedLensLike, IndexedLensLike', Over, Over', Optic, Optic', Optical, Optical'
  , Simple
  ) where

import Data.Bifunctor
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.Profunctor
import Thunkbook.Lens.Indexed
import Thunkbook.Lens.Profunctors

type Lens s t a b = forall f. Functor f => (a -> f b) -> s -> f t

type Lens' s a = Lens s s a a

type IndexedLens i s t a b = forall f p. (Indexable i p, Functor f) => p a (f b) -> s -> f t

type IndexedLens' i s a = IndexedLens i s s a a

type IndexPreservingLens s t a b = forall p f. (Conjoined p, Functor f) => p a (f b) -> p s (f t)

type IndexPreservingLens' s a = IndexPreservingLens s s a a

type Traversal s t a b = forall f. Applicative f => (a -> f b) -> s -> f t

type Traversal' s a = Traversal s s a a

type IndexedTraversal i s t a b =
  forall p f. (Indexable i p, Applicative f) => p a (f b) -> s -> f t

type IndexedTraversal' i s a = IndexedTraversal i s s a a

type IndexPreservingTraversal s t a b =
  forall p f. (Conjoined p, Applicative f) => p a (f b) -> p s (f t)

type IndexPreservingTraversal' s a = IndexPreservingTraversal s s a a

type Setter s t a b = forall f. Settable f => (a -> f b) -> s -> f t

type Setter' s a = Setter s s a a

type IndexedSetter i s t a b = forall f p. (Indexable i p, Settable f) => p a (f b) -> s -> f t

type IndexedSetter' i s a = IndexedSetter i s s a a

type IndexPreservingSetter s t a b = forall p f. (Conjoined p, Settable f) => p a (f b) -> p s (f t)

type IndexPreservingSetter' s a = IndexPreservingSetter s s a a

type Getter s a = forall f. (Contravariant f, Functor f) => (a -> f a) -> s -> f s

type IndexedGetter i s a =
  forall p f. (Indexable i p, Contravariant f, Functor f) => p a (f a) -> s -> f s

type IndexPreservingGetter s a =
  forall p f. (Conjoined p, Contravariant f, Functor f) => p a (f a) -> p s (f s)

type Fold s a = forall f. (Contravariant f, Applicative f) => (a -> f a) -> s -> f s

type IndexedFold i s a =
  forall p f. (Indexable i p, Contravariant f, Applicative f) => p a (f a) -> s -> f s

type IndexPreservingFold s a =
  forall p f. (Conjoined p, Contravariant f, Applicative f) => p a (f a) -> p s (f s)

type Iso s t a b = forall p f. (Profunctor p, Functor f) => p a (f b) -> p s (f t)

type Iso' s a = Iso s s a a

type Prism s t a b = forall p f. (Choice p, Applicative f) => p a (f b) -> p s (f t)

type Prism' s a = Prism s s a a

type Review t b = forall p f. (Choice p, Bifunctor p, Settable f) => Optic' p f t b

type AReview t b = Optic' Tagged Identity t b

type LensLike f s t a b = (a -> f b) -> s -> f t

type LensLike' f s a = LensLike f s s a a

type IndexedLensLike i f s t a b = forall p. Indexable i p => p a (f b) -> s -> f t

type IndexedLensLike' i f s a = IndexedLensLike i f s s a a

type Over p f s t a b = p a (f b) -> s -> f t

type Over' p f s a = Over p f s s a a

type Optic p f s t a b = p a (f b) -> p s (f t)

type Optic' p f s a = Optic p f s s a a

type Optical p q f s t a b = p a (f b) -> q s (f t)

type Optical' p q f s a = Optical p q f s s a a

type Simple f s a = f s s a a
