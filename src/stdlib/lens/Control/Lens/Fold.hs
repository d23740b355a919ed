-- | Reading any number of targets.
module Control.Lens.Fold
  ( Fold, IndexedFold, Leftmost, Rightmost, Traversed, Sequenced, folding, ifolding, folded
  , unfolded, replicated, iterated, repeated, cycled, filtered, filteredBy, ifiltered, backwards
  , takingWhile, droppingWhile, worded, lined, foldMapOf, foldOf, foldrOf, foldlOf, foldlOf'
  , foldlMOf, foldr1Of, foldl1Of, toListOf, (^..), (^?), (^?!), preview, previews, preuse
  , preuses, pre, firstOf, lastOf, anyOf, allOf, noneOf, andOf, orOf, elemOf, notElemOf, has
  , hasn't, nullOf, notNullOf, lengthOf, sumOf, productOf, concatOf, concatMapOf, asumOf, msumOf
  , maximumOf, minimumOf, maximumByOf, minimumByOf, findOf, findMOf, lookupOf, traverseOf_
  , forOf_, sequenceAOf_, mapMOf_, forMOf_, sequenceOf_, ifoldMapOf, ifoldrOf, ifoldlOf
  , itoListOf, (^@..), (^@?), ipreview, ianyOf, iallOf, inoneOf, iconcatMapOf, ifindOf
  , findIndexOf, findIndicesOf, elemIndexOf, elemIndicesOf, itraverseOf_, iforOf_, imapMOf_
  , iforMOf_, foldrOf', foldrMOf, ifoldlOf', ifoldlMOf, altOf, foldMapByOf, foldByOf, (^@?!)
  , ipreviews, ipreuse, ipre
  , foldl1Of', foldr1Of', first1Of, last1Of, maximum1Of, minimum1Of, toNonEmptyOf, foldring
  , ifoldring, itakingWhile, idroppingWhile, ifindMOf, ifoldrMOf, ifoldrOf', ipreuses, foldBy
  , foldMapBy
  ) where

import Control.Applicative
import Control.Applicative.Backwards
import Control.Lens.Getter
import Control.Lens.Type
import Control.Monad (MonadPlus, void)
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Trans.State.Lazy (State, evalState)
import Data.Foldable (traverse_)
import Data.Functor.Compose
import Data.Functor.Contravariant (phantom)
import Data.List (intercalate, unfoldr)
import Data.List.NonEmpty (NonEmpty (..))
import Data.Maybe (fromMaybe)
import Data.Monoid
import Data.Profunctor
import Data.Semigroup qualified as Semigroup
import GHC.Stack (HasCallStack)
import Thunkbook.Lens.Bazaar
import Thunkbook.Lens.Indexed
import Thunkbook.Lens.Monoids
import Thunkbook.Lens.Profunctors

infixl 8 ^.., ^?, ^?!, ^@.., ^@?, ^@?!

folding :: Foldable f => (s -> f a) -> Fold s a
folding parts visit whole = phantom (traverse_ visit (parts whole))

ifolding ::
  (Foldable f, Indexable i p, Contravariant g, Applicative g) => (s -> f (i, a)) -> Over p g s t a b
ifolding parts visit whole = phantom (traverse_ (uncurry (indexed visit)) (parts whole))

folded :: Foldable f => IndexedFold Int (f a) a
folded = indexing (folding id)

unfolded :: (b -> Maybe (a, b)) -> Fold b a
unfolded next = folding (unfoldr next)

replicated :: Int -> Fold a a
replicated count = folding (replicate count)

iterated :: Apply f => (a -> a) -> LensLike' f a a
iterated next visit start = (id <$ visit start) <.> iterated next visit (next start)

repeated :: Apply f => LensLike' f a a
repeated = iterated id

cycled :: Apply f => LensLike f s t a b -> LensLike f s t a b
cycled optic visit whole = endless
  where
    endless = (id <$ optic visit whole) <.> endless

filtered :: (Choice p, Applicative f) => (a -> Bool) -> Optic' p f a a
filtered test visit =
  dimap (\a -> if test a then Right a else Left a) (either pure id) (right' visit)

filteredBy :: (Indexable i p, Applicative f) => Getting (First i) a i -> p a (f a) -> a -> f a
filteredBy optic visit whole = maybe (pure whole) (\i -> indexed visit i whole) (whole ^? optic)

ifiltered :: (Indexable i p, Applicative f) => (i -> a -> Bool) -> Optical' p (Indexed i) f a a
ifiltered test visit = Indexed (\i a -> if test i a then indexed visit i a else pure a)

backwards ::
  (Profunctor p, Profunctor q) => Optical p q (Backwards f) s t a b -> Optical p q f s t a b
backwards optic visit = rmap forwards (optic (rmap Backwards visit))

takingWhile ::
  (Conjoined p, Applicative f) =>
  (a -> Bool) -> Over p (TakingWhile p f a a) s t a a -> Over p f s t a a
takingWhile test optic visit whole =
  refill id bazaar <$> traverse (`visitWith` visit) (takeWhile (test . focused) (foci bazaar))
  where
    TakingWhile (BazaarT bazaar) = optic (rmap TakingWhile sellT) whole

droppingWhile ::
  (Conjoined p, Profunctor q, Applicative f) =>
  (a -> Bool) -> Optical p q (Compose (State Bool) f) s t a a -> Optical p q f s t a a
droppingWhile test optic visit = rmap (\counted -> evalState (getCompose counted) True) (optic step)
  where
    step = onFocus $ \focus -> Compose $ state $ \wasDropping ->
      let dropping = wasDropping && test (focused focus)
       in (if dropping then pure (focused focus) else visitWith focus visit, dropping)

worded :: Applicative f => IndexedLensLike' Int f String String
worded visit text = unwords <$> indexing traverse visit (words text)

lined :: Applicative f => IndexedLensLike' Int f String String
lined visit text = intercalate "\n" <$> indexing traverse visit (lines text)

foldMapOf :: Getting r s a -> (a -> r) -> s -> r
foldMapOf = views

foldOf :: Getting a s a -> s -> a
foldOf = view

foldrOf :: Getting (Endo r) s a -> (a -> r -> r) -> r -> s -> r
foldrOf optic step end whole = appEndo (foldMapOf optic (Endo . step) whole) end

foldlOf :: Getting (Dual (Endo r)) s a -> (r -> a -> r) -> r -> s -> r
foldlOf optic step start whole =
  appEndo (getDual (foldMapOf optic (Dual . Endo . flip step) whole)) start

foldlOf' :: Getting (Endo (Endo r)) s a -> (r -> a -> r) -> r -> s -> r
foldlOf' optic step start whole = appEndo (foldrOf optic continue mempty whole) start
  where
    continue a rest = Endo (\done -> appEndo rest $! step done a)

foldlMOf :: Monad m => Getting (Endo (r -> m r)) s a -> (r -> a -> m r) -> r -> s -> m r
foldlMOf optic step start whole =
  foldrOf optic (\a rest done -> step done a >>= rest) return whole start

foldr1Of :: HasCallStack => Getting (Endo (Maybe a)) s a -> (a -> a -> a) -> s -> a
foldr1Of optic step whole =
  fromMaybe (error "foldr1Of: empty structure") (foldrOf optic add Nothing whole)
  where
    add a later = Just (maybe a (step a) later)

foldl1Of :: HasCallStack => Getting (Dual (Endo (Maybe a))) s a -> (a -> a -> a) -> s -> a
foldl1Of optic step whole =
  fromMaybe (error "foldl1Of: empty structure") (foldlOf optic add Nothing whole)
  where
    add earlier a = Just (maybe a (`step` a) earlier)

toListOf :: Getting (Endo [a]) s a -> s -> [a]
toListOf optic = foldrOf optic (:) []

(^..) :: s -> Getting (Endo [a]) s a -> [a]
whole ^.. optic = toListOf optic whole

(^?) :: s -> Getting (First a) s a -> Maybe a
whole ^? optic = getFirst (foldMapOf optic (First . Just) whole)

(^?!) :: HasCallStack => s -> Getting (Endo a) s a -> a
whole ^?! optic = foldrOf optic const (error "(^?!): empty Fold") whole

preview :: MonadReader s m => Getting (First a) s a -> m (Maybe a)
preview optic = asks (^? optic)

previews :: MonadReader s m => Getting (First r) s a -> (a -> r) -> m (Maybe r)
previews optic project = asks (getFirst . foldMapOf optic (First . Just . project))

preuse :: MonadState s m => Getting (First a) s a -> m (Maybe a)
preuse optic = gets (preview optic)

preuses :: MonadState s m => Getting (First r) s a -> (a -> r) -> m (Maybe r)
preuses optic project = gets (previews optic project)

pre :: Getting (First a) s a -> IndexPreservingGetter s (Maybe a)
pre optic = to (^? optic)

firstOf :: Getting (Leftmost a) s a -> s -> Maybe a
firstOf optic = getLeftmost . foldMapOf optic (Leftmost . Just)

lastOf :: Getting (Rightmost a) s a -> s -> Maybe a
lastOf optic = getRightmost . foldMapOf optic (Rightmost . Just)

anyOf :: Getting Any s a -> (a -> Bool) -> s -> Bool
anyOf optic test = getAny . foldMapOf optic (Any . test)

allOf :: Getting All s a -> (a -> Bool) -> s -> Bool
allOf optic test = getAll . foldMapOf optic (All . test)

noneOf :: Getting Any s a -> (a -> Bool) -> s -> Bool
noneOf optic test = not . anyOf optic test

andOf :: Getting All s Bool -> s -> Bool
andOf optic = allOf optic id

orOf :: Getting Any s Bool -> s -> Bool
orOf optic = anyOf optic id

elemOf :: Eq a => Getting Any s a -> a -> s -> Bool
elemOf optic value = anyOf optic (== value)

notElemOf :: Eq a => Getting All s a -> a -> s -> Bool
notElemOf optic value = allOf optic (/= value)

has :: Getting Any s a -> s -> Bool
has optic = anyOf optic (const True)

hasn't :: Getting All s a -> s -> Bool
hasn't optic = allOf optic (const False)

nullOf :: Getting All s a -> s -> Bool
nullOf = hasn't

notNullOf :: Getting Any s a -> s -> Bool
notNullOf = has

lengthOf :: Getting (Endo (Endo Int)) s a -> s -> Int
lengthOf optic = foldlOf' optic (\count _ -> count + 1) 0

sumOf :: Num a => Getting (Endo (Endo a)) s a -> s -> a
sumOf optic = foldlOf' optic (+) 0

productOf :: Num a => Getting (Endo (Endo a)) s a -> s -> a
productOf optic = foldlOf' optic (*) 1

concatOf :: Getting [r] s [r] -> s -> [r]
concatOf = foldOf

concatMapOf :: Getting [r] s a -> (a -> [r]) -> s -> [r]
concatMapOf = foldMapOf

asumOf :: Alternative f => Getting (Endo (f a)) s (f a) -> s -> f a
asumOf optic = foldrOf optic (<|>) empty

msumOf :: MonadPlus m => Getting (Endo (m a)) s (m a) -> s -> m a
msumOf = asumOf

-- | Keeps the better of each two targets.
bestOf :: Getting (Endo (Endo (Maybe a))) s a -> (a -> a -> a) -> s -> Maybe a
bestOf optic better = foldlOf' optic (\best a -> Just $! maybe a (`better` a) best) Nothing

maximumOf :: Ord a => Getting (Endo (Endo (Maybe a))) s a -> s -> Maybe a
maximumOf optic = bestOf optic max

minimumOf :: Ord a => Getting (Endo (Endo (Maybe a))) s a -> s -> Maybe a
minimumOf optic = bestOf optic min

maximumByOf :: Getting (Endo (Endo (Maybe a))) s a -> (a -> a -> Ordering) -> s -> Maybe a
maximumByOf optic order = bestOf optic (\best a -> if order best a == GT then best else a)

minimumByOf :: Getting (Endo (Endo (Maybe a))) s a -> (a -> a -> Ordering) -> s -> Maybe a
minimumByOf optic order = bestOf optic (\best a -> if order best a == GT then a else best)

findOf :: Getting (Endo (Maybe a)) s a -> (a -> Bool) -> s -> Maybe a
findOf optic test = foldrOf optic (\a later -> if test a then Just a else later) Nothing

findMOf :: Monad m => Getting (Endo (m (Maybe a))) s a -> (a -> m Bool) -> s -> m (Maybe a)
findMOf optic test =
  foldrOf optic try (return Nothing)
  where
    try a later = test a >>= \found -> if found then return (Just a) else later

lookupOf :: Eq k => Getting (Endo (Maybe v)) s (k, v) -> k -> s -> Maybe v
lookupOf optic key = foldrOf optic (\(k, v) later -> if k == key then Just v else later) Nothing

traverseOf_ :: Functor f => Getting (Traversed r f) s a -> (a -> f r) -> s -> f ()
traverseOf_ optic visit = getTraversed . foldMapOf optic (Traversed . void . visit)

forOf_ :: Functor f => Getting (Traversed r f) s a -> s -> (a -> f r) -> f ()
forOf_ optic = flip (traverseOf_ optic)

sequenceAOf_ :: Functor f => Getting (Traversed a f) s (f a) -> s -> f ()
sequenceAOf_ optic = traverseOf_ optic id

mapMOf_ :: Monad m => Getting (Sequenced r m) s a -> (a -> m r) -> s -> m ()
mapMOf_ optic visit = getSequenced . foldMapOf optic (Sequenced . void . visit)

forMOf_ :: Monad m => Getting (Sequenced r m) s a -> s -> (a -> m r) -> m ()
forMOf_ optic = flip (mapMOf_ optic)

sequenceOf_ :: Monad m => Getting (Sequenced a m) s (m a) -> s -> m ()
sequenceOf_ optic = mapMOf_ optic id

ifoldMapOf :: IndexedGetting i m s a -> (i -> a -> m) -> s -> m
ifoldMapOf = iviews

ifoldrOf :: IndexedGetting i (Endo r) s a -> (i -> a -> r -> r) -> r -> s -> r
ifoldrOf optic step end whole = appEndo (ifoldMapOf optic (\i a -> Endo (step i a)) whole) end

ifoldlOf :: IndexedGetting i (Dual (Endo r)) s a -> (i -> r -> a -> r) -> r -> s -> r
ifoldlOf optic step start whole =
  appEndo (getDual (ifoldMapOf optic (\i a -> Dual (Endo (\done -> step i done a))) whole)) start

itoListOf :: IndexedGetting i (Endo [(i, a)]) s a -> s -> [(i, a)]
itoListOf optic = ifoldrOf optic (\i a later -> (i, a) : later) []

(^@..) :: s -> IndexedGetting i (Endo [(i, a)]) s a -> [(i, a)]
whole ^@.. optic = itoListOf optic whole

(^@?) :: s -> IndexedGetting i (Endo (Maybe (i, a))) s a -> Maybe (i, a)
whole ^@? optic = ifoldrOf optic (\i a _ -> Just (i, a)) Nothing whole

ipreview :: MonadReader s m => IndexedGetting i (First (i, a)) s a -> m (Maybe (i, a))
ipreview optic = asks (getFirst . ifoldMapOf optic (\i a -> First (Just (i, a))))

ianyOf :: IndexedGetting i Any s a -> (i -> a -> Bool) -> s -> Bool
ianyOf optic test = getAny . ifoldMapOf optic (\i a -> Any (test i a))

iallOf :: IndexedGetting i All s a -> (i -> a -> Bool) -> s -> Bool
iallOf optic test = getAll . ifoldMapOf optic (\i a -> All (test i a))

inoneOf :: IndexedGetting i Any s a -> (i -> a -> Bool) -> s -> Bool
inoneOf optic test = not . ianyOf optic test

iconcatMapOf :: IndexedGetting i [r] s a -> (i -> a -> [r]) -> s -> [r]
iconcatMapOf = ifoldMapOf

ifindOf :: IndexedGetting i (Endo (Maybe a)) s a -> (i -> a -> Bool) -> s -> Maybe a
ifindOf optic test = ifoldrOf optic (\i a later -> if test i a then Just a else later) Nothing

findIndexOf :: IndexedGetting i (First i) s a -> (a -> Bool) -> s -> Maybe i
findIndexOf optic test =
  getFirst . ifoldMapOf optic (\i a -> First (if test a then Just i else Nothing))

findIndicesOf :: IndexedGetting i (Endo [i]) s a -> (a -> Bool) -> s -> [i]
findIndicesOf optic test = ifoldrOf optic (\i a later -> if test a then i : later else later) []

elemIndexOf :: Eq a => IndexedGetting i (First i) s a -> a -> s -> Maybe i
elemIndexOf optic value = findIndexOf optic (== value)

elemIndicesOf :: Eq a => IndexedGetting i (Endo [i]) s a -> a -> s -> [i]
elemIndicesOf optic value = findIndicesOf optic (== value)

itraverseOf_ :: Functor f => IndexedGetting i (Traversed r f) s a -> (i -> a -> f r) -> s -> f ()
itraverseOf_ optic visit = getTraversed . ifoldMapOf optic (\i a -> Traversed (void (visit i a)))

iforOf_ :: Functor f => IndexedGetting i (Traversed r f) s a -> s -> (i -> a -> f r) -> f ()
iforOf_ optic = flip (itraverseOf_ optic)

imapMOf_ :: Monad m => IndexedGetting i (Sequenced r m) s a -> (i -> a -> m r) -> s -> m ()
imapMOf_ optic visit = getSequenced . ifoldMapOf optic (\i a -> Sequenced (void (visit i a)))

iforMOf_ :: Monad m => IndexedGetting i (Sequenced r m) s a -> s -> (i -> a -> m r) -> m ()
iforMOf_ optic = flip (imapMOf_ optic)

foldrOf' :: Getting (Dual (Endo (Endo r))) s a -> (a -> r -> r) -> r -> s -> r
foldrOf' optic step end whole = appEndo (foldlOf optic continue mempty whole) end
  where
    continue earlier a = Endo (\later -> appEndo earlier $! step a later)

foldrMOf :: Monad m => Getting (Dual (Endo (r -> m r))) s a -> (a -> r -> m r) -> r -> s -> m r
foldrMOf optic step end whole =
  foldlOf optic (\earlier a later -> step a later >>= earlier) return whole end

ifoldlOf' :: IndexedGetting i (Endo (r -> r)) s a -> (i -> r -> a -> r) -> r -> s -> r
ifoldlOf' optic step start whole =
  ifoldrOf optic (\i a rest done -> rest $! step i done a) id whole start

ifoldlMOf ::
  Monad m => IndexedGetting i (Endo (r -> m r)) s a -> (i -> r -> a -> m r) -> r -> s -> m r
ifoldlMOf optic step start whole =
  ifoldrOf optic (\i a rest done -> step i done a >>= rest) return whole start

altOf :: Applicative f => Getting (Alt f a) s a -> s -> f a
altOf optic = getAlt . foldMapOf optic (Alt . pure)

foldMapByOf :: Fold s a -> (r -> r -> r) -> r -> (a -> r) -> s -> r
foldMapByOf optic combine end summarise = foldrOf optic (combine . summarise) end

foldByOf :: Fold s a -> (a -> a -> a) -> a -> s -> a
foldByOf optic combine end = foldrOf optic combine end

(^@?!) :: HasCallStack => s -> IndexedGetting i (Endo (i, a)) s a -> (i, a)
whole ^@?! optic = ifoldrOf optic (\i a _ -> (i, a)) (error "(^@?!): empty Fold") whole

ipreviews :: MonadReader s m => IndexedGetting i (First r) s a -> (i -> a -> r) -> m (Maybe r)
ipreviews optic project = asks (getFirst . ifoldMapOf optic (\i a -> First (Just (project i a))))

ipreuse :: MonadState s m => IndexedGetting i (First (i, a)) s a -> m (Maybe (i, a))
ipreuse optic = gets (ipreview optic)

ipre :: IndexedGetting i (First (i, a)) s a -> IndexPreservingGetter s (Maybe (i, a))
ipre optic = to (ipreview optic)

foldl1Of' :: HasCallStack => Getting (Endo (Endo (Maybe a))) s a -> (a -> a -> a) -> s -> a
foldl1Of' optic step = fromMaybe (error "foldl1Of': empty structure") . bestOf optic step

foldr1Of' :: HasCallStack => Getting (Dual (Endo (Endo (Maybe a)))) s a -> (a -> a -> a) -> s -> a
foldr1Of' optic step = fromMaybe (error "foldr1Of': empty structure") . foldrOf' optic add Nothing
  where
    add a later = Just $! maybe a (step a) later

first1Of :: Getting (Semigroup.First a) s a -> s -> a
first1Of optic = Semigroup.getFirst . foldMapOf optic Semigroup.First

last1Of :: Getting (Semigroup.Last a) s a -> s -> a
last1Of optic = Semigroup.getLast . foldMapOf optic Semigroup.Last

maximum1Of :: Ord a => Getting (Semigroup.Max a) s a -> s -> a
maximum1Of optic = Semigroup.getMax . foldMapOf optic Semigroup.Max

minimum1Of :: Ord a => Getting (Semigroup.Min a) s a -> s -> a
minimum1Of optic = Semigroup.getMin . foldMapOf optic Semigroup.Min

toNonEmptyOf :: Getting (NonEmptyDList a) s a -> s -> NonEmpty a
toNonEmptyOf optic whole = prependTo (foldMapOf optic (NonEmptyDList . (:|)) whole) []

foldring ::
  (Contravariant f, Applicative f) => ((a -> f a -> f a) -> f a -> s -> f a) -> LensLike f s t a b
foldring fold visit = phantom . fold (\a later -> visit a *> later) (phantom (pure ()))

ifoldring ::
  (Indexable i p, Contravariant f, Applicative f) =>
  ((i -> a -> f a -> f a) -> f a -> s -> f a) -> Over p f s t a b
ifoldring fold visit = phantom . fold (\i a later -> indexed visit i a *> later) (phantom (pure ()))

itakingWhile ::
  (Indexable i p, Profunctor q, Contravariant f, Applicative f) =>
  (i -> a -> Bool) -> Optical' (Indexed i) q (Const (Endo (f s))) s a -> Optical' p q f s a
itakingWhile test optic visit = rmap (\(Const visits) -> appEndo visits end) (optic (Indexed step))
  where
    end = phantom (pure ())
    step i a = Const (Endo (\later -> if test i a then indexed visit i a *> later else end))

idroppingWhile ::
  (Indexable i p, Profunctor q, Applicative f) =>
  (i -> a -> Bool) -> Optical (Indexed i) q (Compose (State Bool) f) s t a a -> Optical p q f s t a a
idroppingWhile test optic visit = rmap (\counted -> evalState (getCompose counted) True) (optic step)
  where
    step = Indexed $ \i a -> Compose $ state $ \wasDropping ->
      let dropping = wasDropping && test i a
       in (if dropping then pure a else indexed visit i a, dropping)

ifindMOf ::
  Monad m => IndexedGetting i (Endo (m (Maybe a))) s a -> (i -> a -> m Bool) -> s -> m (Maybe a)
ifindMOf optic test = ifoldrOf optic try (return Nothing)
  where
    try i a later = test i a >>= \found -> if found then return (Just a) else later

ifoldrMOf ::
  Monad m => IndexedGetting i (Dual (Endo (r -> m r))) s a -> (i -> a -> r -> m r) -> r -> s -> m r
ifoldrMOf optic step end whole =
  ifoldlOf optic (\i earlier a later -> step i a later >>= earlier) return whole end

ifoldrOf' :: IndexedGetting i (Dual (Endo (r -> r))) s a -> (i -> a -> r -> r) -> r -> s -> r
ifoldrOf' optic step end whole =
  ifoldlOf optic (\i earlier a later -> earlier $! step i a later) id whole end

ipreuses :: MonadState s m => IndexedGetting i (First r) s a -> (i -> a -> r) -> m (Maybe r)
ipreuses optic project = gets (ipreviews optic project)

foldBy :: Foldable t => (a -> a -> a) -> a -> t a -> a
foldBy = foldr

foldMapBy :: Foldable t => (r -> r -> r) -> r -> (a -> r) -> t a -> r
foldMapBy combine end summarise = foldr (combine . summarise) end
