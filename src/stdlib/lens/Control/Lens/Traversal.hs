{-# LANGUAGE FunctionalDependencies #-}

-- | Optics with any number of targets, which can be read and changed.
module Control.Lens.Traversal
  ( Traversal, Traversal', IndexedTraversal, IndexedTraversal', Traversable(traverse)
  , Bazaar (..), ATraversal, ATraversal', Traversing, Traversing', traversal, cloneTraversal
  , traversed, both, beside, ignored, elementsOf, elementOf, elements, element, taking, dropping
  , failing, deepOf, failover, singular, partsOf, unsafePartsOf, traverseOf, forOf, sequenceAOf
  , mapMOf, forMOf, sequenceOf, transposeOf, mapAccumLOf, mapAccumROf, scanl1Of, scanr1Of
  , itraverseOf, iforOf, imapMOf, iforMOf
  , Bazaar', AnIndexedTraversal, AnIndexedTraversal', cloneIndexedTraversal, ifailover
  , imapAccumLOf, imapAccumROf, partsOf', ipartsOf, unsafePartsOf', unsafeSingular, holesOf
  , TraverseMin (..), TraverseMax (..)
  ) where

import Control.Applicative
import Control.Applicative.Backwards
import Control.Lens.Type
import Control.Monad.Trans.State.Lazy
import Data.Bitraversable
import Data.Functor.Compose
import Data.IntMap (IntMap)
import Data.IntMap qualified as IntMap
import Data.List (inits)
import Data.Map (Map)
import Data.Map qualified as Map
import Data.Monoid (Any (..))
import Data.Profunctor (rmap)
import Data.Tuple (swap)
import GHC.Stack (HasCallStack)
import Thunkbook.Lens.Bazaar
import Thunkbook.Lens.Indexed

infixl 5 `failing`

type ATraversal s t a b = LensLike (Bazaar (->) a b) s t a b

type ATraversal' s a = ATraversal s s a a

type Traversing p f s t a b = Over p (BazaarT p f a b) s t a b

type Traversing' p f s a = Traversing p f s s a a

traversal :: ((a -> f b) -> s -> f t) -> LensLike f s t a b
traversal = id

cloneTraversal :: ATraversal s t a b -> Traversal s t a b
cloneTraversal optic visit whole = runBazaar (optic sell whole) visit

traversed :: Traversable f => IndexedTraversal Int (f a) (f b) a b
traversed = indexing traverse

both :: Bitraversable r => Traversal (r a a) (r b b) a b
both visit = bitraverse visit visit

beside ::
  (Representable q, Applicative (Rep q), Applicative f, Bitraversable r) =>
  Optical p q f s t a b -> Optical p q f s' t' a b -> Optical p q f (r s s') (r t t') a b
beside firsts seconds visit =
  tabulate (getCompose . bitraverse (Compose . inFirst) (Compose . inSecond))
  where
    inFirst = sieve (firsts visit)
    inSecond = sieve (seconds visit)

ignored :: Applicative f => pafb -> s -> f s
ignored _ = pure

elementsOf ::
  Applicative f => LensLike (Indexing f) s t a a -> (Int -> Bool) -> IndexedLensLike Int f s t a a
elementsOf optic test visit = indexing optic (Indexed chosen)
  where
    chosen position a = if test position then indexed visit position a else pure a

elementOf :: Applicative f => LensLike (Indexing f) s t a a -> Int -> IndexedLensLike Int f s t a a
elementOf optic position = elementsOf optic (== position)

elements :: Traversable t => (Int -> Bool) -> IndexedTraversal' Int (t a) a
elements test = elementsOf traverse test

element :: Traversable t => Int -> IndexedTraversal' Int (t a) a
element position = elementOf traverse position

bazaarOf :: Conjoined p => Traversing p f s t a b -> s -> Bazaar p a b t
bazaarOf optic whole = case optic sellT whole of BazaarT bazaar -> bazaar

taking :: (Conjoined p, Applicative f) => Int -> Traversing p f s t a a -> Over p f s t a a
taking count optic visit whole =
  refill id bazaar <$> traverse (`visitWith` visit) (take count (foci bazaar))
  where
    bazaar = bazaarOf optic whole

dropping :: (Conjoined p, Applicative f) => Int -> Over p (Indexing f) s t a a -> Over p f s t a a
dropping count optic visit whole = snd (runIndexing (optic (onFocus step) whole) 0)
  where
    step focus = Indexing $ \ !position ->
      (position + 1, if position < count then pure (focused focus) else visitWith focus visit)

failing ::
  (Conjoined p, Applicative f) => Traversing p f s t a b -> Over p f s t a b -> Over p f s t a b
failing preferred fallback visit whole
  | null (foci bazaar) = fallback visit whole
  | otherwise = runBazaar bazaar visit
  where
    bazaar = bazaarOf preferred whole

deepOf ::
  (Conjoined p, Applicative f) => LensLike f s t s t -> Traversing p f s t a b -> Over p f s t a b
deepOf parts optic = optic `failing` (parts . deepOf parts optic)

failover :: Alternative m => LensLike ((,) Any) s t a b -> (a -> b) -> s -> m t
failover optic change whole = case optic (\a -> (Any True, change a)) whole of
  (Any found, changed) -> if found then pure changed else empty

singular :: (HasCallStack, Conjoined p, Functor f) => Traversing p f s t a a -> Over p f s t a a
singular optic visit whole = case foci bazaar of
  first : _ -> refill id bazaar . pure <$> visitWith first visit
  [] -> error "singular: empty traversal"
  where
    bazaar = bazaarOf optic whole

partsOf :: Functor f => Traversing (->) f s t a a -> LensLike f s t [a] [a]
partsOf optic visit whole = refill id bazaar <$> visit (map focused (foci bazaar))
  where
    bazaar = bazaarOf optic whole

unsafePartsOf :: Functor f => Traversing (->) f s t a b -> LensLike f s t [a] [b]
unsafePartsOf optic visit whole = refill missing bazaar <$> visit (map focused (foci bazaar))
  where
    bazaar = bazaarOf optic whole
    missing _ = error "unsafePartsOf': not enough elements were supplied"

traverseOf :: LensLike f s t a b -> (a -> f b) -> s -> f t
traverseOf = id

forOf :: LensLike f s t a b -> s -> (a -> f b) -> f t
forOf optic = flip optic

sequenceAOf :: LensLike f s t (f b) b -> s -> f t
sequenceAOf optic = optic id

mapMOf :: LensLike (WrappedMonad m) s t a b -> (a -> m b) -> s -> m t
mapMOf optic visit = unwrapMonad . optic (WrapMonad . visit)

forMOf :: LensLike (WrappedMonad m) s t a b -> s -> (a -> m b) -> m t
forMOf optic = flip (mapMOf optic)

sequenceOf :: LensLike (WrappedMonad m) s t (m b) b -> s -> m t
sequenceOf optic = mapMOf optic id

transposeOf :: LensLike ZipList s t [a] a -> s -> [t]
transposeOf optic = getZipList . optic ZipList

mapAccumLOf :: LensLike (State acc) s t a b -> (acc -> a -> (acc, b)) -> acc -> s -> (acc, t)
mapAccumLOf optic step start whole =
  swap (runState (optic (\a -> state (\done -> swap (step done a))) whole) start)

mapAccumROf ::
  LensLike (Backwards (State acc)) s t a b -> (acc -> a -> (acc, b)) -> acc -> s -> (acc, t)
mapAccumROf optic = mapAccumLOf (\visit -> forwards . optic (Backwards . visit))

scanl1Of :: LensLike (State (Maybe a)) s t a a -> (a -> a -> a) -> s -> t
scanl1Of optic step = snd . mapAccumLOf optic (running step) Nothing

scanr1Of :: LensLike (Backwards (State (Maybe a))) s t a a -> (a -> a -> a) -> s -> t
scanr1Of optic step = snd . mapAccumROf optic (running (flip step)) Nothing

running :: (a -> a -> a) -> Maybe a -> a -> (Maybe a, a)
running step done a = let total = maybe a (`step` a) done in (Just total, total)

itraverseOf :: (Indexed i a (f b) -> s -> f t) -> (i -> a -> f b) -> s -> f t
itraverseOf optic visit = optic (Indexed visit)

iforOf :: (Indexed i a (f b) -> s -> f t) -> s -> (i -> a -> f b) -> f t
iforOf optic = flip (itraverseOf optic)

imapMOf :: Over (Indexed i) (WrappedMonad m) s t a b -> (i -> a -> m b) -> s -> m t
imapMOf optic visit = unwrapMonad . itraverseOf optic (\i a -> WrapMonad (visit i a))

iforMOf :: (Indexed i a (WrappedMonad m b) -> s -> WrappedMonad m t) -> s -> (i -> a -> m b) -> m t
iforMOf optic = flip (imapMOf optic)

type Bazaar' p a = Bazaar p a a

type AnIndexedTraversal i s t a b = Over (Indexed i) (Bazaar (Indexed i) a b) s t a b

type AnIndexedTraversal' i s a = AnIndexedTraversal i s s a a

cloneIndexedTraversal :: AnIndexedTraversal i s t a b -> IndexedTraversal i s t a b
cloneIndexedTraversal optic visit whole = runBazaar (optic sell whole) (Indexed (indexed visit))

ifailover :: Alternative m => Over (Indexed i) ((,) Any) s t a b -> (i -> a -> b) -> s -> m t
ifailover optic change whole = case itraverseOf optic (\i a -> (Any True, change i a)) whole of
  (Any found, changed) -> if found then pure changed else empty

imapAccumLOf ::
  Over (Indexed i) (State acc) s t a b -> (i -> acc -> a -> (acc, b)) -> acc -> s -> (acc, t)
imapAccumLOf optic step start whole =
  swap (runState (itraverseOf optic (\i a -> state (\done -> swap (step i done a))) whole) start)

imapAccumROf ::
  Over (Indexed i) (Backwards (State acc)) s t a b ->
  (i -> acc -> a -> (acc, b)) -> acc -> s -> (acc, t)
imapAccumROf optic = imapAccumLOf (\visit -> forwards . optic (rmap Backwards visit))

partsOf' :: ATraversal s t a a -> Lens s t [a] [a]
partsOf' optic = partsOf (cloneTraversal optic)

unsafePartsOf' :: ATraversal s t a b -> Lens s t [a] [b]
unsafePartsOf' optic = unsafePartsOf (cloneTraversal optic)

ipartsOf ::
  forall i p f s t a.
  (Indexable [i] p, Functor f) => Traversing (Indexed i) f s t a a -> Over p f s t [a] [a]
ipartsOf optic visit whole = refill id bazaar <$> indexed visit keys (map focused targets)
  where
    bazaar = bazaarOf optic whole
    targets = foci bazaar
    keys = [visitWith target (Indexed const) | target <- targets] :: [i]

unsafeSingular ::
  (HasCallStack, Conjoined p, Functor f) => Traversing p f s t a b -> Over p f s t a b
unsafeSingular optic visit whole = case foci bazaar of
  [only] -> (\new -> refill (const new) bazaar []) <$> visitWith only visit
  [] -> error "unsafeSingular: empty traversal"
  _ -> error "unsafeSingular: traversing multiple results"
  where
    bazaar = bazaarOf optic whole

-- | Each target, with a way to rebuild the whole round a replacement for it alone.
holesOf :: Conjoined p => Over p (Bazaar p a a) s t a a -> s -> [Pretext p a a t]
holesOf optic whole = zipWith hole (inits (map focused targets)) targets
  where
    bazaar = optic sell whole
    targets = foci bazaar
    hole earlier target =
      Pretext (\visit -> (\new -> refill id bazaar (earlier ++ [new])) <$> visitWith target visit)

class Ord k => TraverseMin k m | m -> k where
  traverseMin :: IndexedTraversal' k (m v) v

class Ord k => TraverseMax k m | m -> k where
  traverseMax :: IndexedTraversal' k (m v) v

-- | Visits the entry that one function finds, and puts it back with the other.
entry :: (m -> Maybe (k, v)) -> (k -> v -> m -> m) -> IndexedTraversal' k m v
entry find insert visit entries = case find entries of
  Just (key, value) -> (\new -> insert key new entries) <$> indexed visit key value
  Nothing -> pure entries

instance Ord k => TraverseMin k (Map k) where
  traverseMin = entry Map.lookupMin Map.insert

instance Ord k => TraverseMax k (Map k) where
  traverseMax = entry Map.lookupMax Map.insert

instance TraverseMin Int IntMap where
  traverseMin = entry IntMap.lookupMin IntMap.insert

instance TraverseMax Int IntMap where
  traverseMax = entry IntMap.lookupMax IntMap.insert
