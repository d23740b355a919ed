-- | Left folds as values. Folds that are combined share one pass over their input, in constant
-- space.
module Control.Foldl
  ( Fold (..), FoldM (..), Handler, HandlerM, EndoM (..), Foldable, fold, foldM, scan, prescan
  , postscan, foldMap, mconcat, _Fold1, head, last, lastDef, lastN, null, length, genericLength
  , and, or, all, any, sum, product, mean, variance, std, maximum, minimum, maximumBy, minimumBy
  , elem, notElem, find, index, genericIndex, findIndex, elemIndex, lookup, mapM_, sink, revList
  , list, nub, eqNub, set, map, foldByKeyMap, groupBy, purely, purely_, impurely, impurely_
  , generalize, simplify, hoists, duplicateM, premap, premapM, postmapM, prefilter, prefilterM
  , predropWhile, drop, dropM, either, eitherM, nest, handles, handlesM, foldOver, foldOverM
  , folded, filtered
  ) where

import Control.Monad qualified as Monad
import Data.Foldable qualified as Foldable
import Data.Functor.Const
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.List qualified as List
import Data.Map.Strict (Map)
import Data.Map.Strict qualified as Map
import Data.Maybe (fromMaybe)
import Data.Monoid (Dual (..), Endo (..))
import Data.Profunctor
import Data.Sequence qualified as Seq
import Data.Set (Set)
import Data.Set qualified as Set
import Data.Traversable (mapAccumL)
import Numeric.Natural (Natural)
import Prelude hiding
  ( all, and, any, drop, either, elem, foldMap, head, last, length, lookup, map, mapM_, maximum
  , mconcat, minimum, notElem, null, or, product, sum
  )

-- | A step, a start, and what to make of the final state.
data Fold a b = forall x. Fold (x -> a -> x) x (x -> b)

data FoldM m a b = forall x. FoldM (x -> a -> m x) (m x) (x -> m b)

data Both a b = Both !a !b

instance Functor (Fold a) where
  fmap change (Fold step start finish) = Fold step start (change . finish)

instance Applicative (Fold a) where
  pure b = Fold const () (const b)
  Fold stepL startL finishL <*> Fold stepR startR finishR = Fold step (Both startL startR) finish
    where
      step (Both left right) a = Both (stepL left a) (stepR right a)
      finish (Both left right) = finishL left (finishR right)

instance Profunctor Fold where
  lmap = premap
  rmap = fmap

instance Choice Fold where
  right' (Fold step start finish) = Fold (liftA2 step) (Right start) (fmap finish)

instance Functor m => Functor (FoldM m a) where
  fmap change (FoldM step start finish) = FoldM step start (fmap change . finish)

instance Applicative m => Applicative (FoldM m a) where
  pure b = FoldM (\x _ -> pure x) (pure ()) (\_ -> pure b)
  FoldM stepL startL finishL <*> FoldM stepR startR finishR =
    FoldM step (liftA2 Both startL startR) finish
    where
      step (Both left right) a = liftA2 Both (stepL left a) (stepR right a)
      finish (Both left right) = finishL left <*> finishR right

instance Functor m => Profunctor (FoldM m) where
  lmap change (FoldM step start finish) = FoldM (\x a -> step x (change a)) start finish
  rmap = fmap

instance Semigroup b => Semigroup (Fold a b) where
  (<>) = liftA2 (<>)

instance Monoid b => Monoid (Fold a b) where
  mempty = pure mempty

instance Num b => Num (Fold a b) where
  (+) = liftA2 (+)
  (-) = liftA2 (-)
  (*) = liftA2 (*)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger

instance Fractional b => Fractional (Fold a b) where
  (/) = liftA2 (/)
  recip = fmap recip
  fromRational = pure . fromRational

instance Floating b => Floating (Fold a b) where
  pi = pure pi
  (**) = liftA2 (**)
  exp = fmap exp
  log = fmap log
  sqrt = fmap sqrt
  sin = fmap sin
  cos = fmap cos
  tan = fmap tan
  asin = fmap asin
  acos = fmap acos
  atan = fmap atan
  sinh = fmap sinh
  cosh = fmap cosh
  tanh = fmap tanh
  asinh = fmap asinh
  acosh = fmap acosh
  atanh = fmap atanh

instance (Monad m, Semigroup b) => Semigroup (FoldM m a b) where
  (<>) = liftA2 (<>)

instance (Monad m, Monoid b) => Monoid (FoldM m a b) where
  mempty = pure mempty

instance (Monad m, Num b) => Num (FoldM m a b) where
  (+) = liftA2 (+)
  (-) = liftA2 (-)
  (*) = liftA2 (*)
  negate = fmap negate
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger

instance (Monad m, Fractional b) => Fractional (FoldM m a b) where
  (/) = liftA2 (/)
  recip = fmap recip
  fromRational = pure . fromRational

instance (Monad m, Floating b) => Floating (FoldM m a b) where
  pi = pure pi
  (**) = liftA2 (**)
  exp = fmap exp
  log = fmap log
  sqrt = fmap sqrt
  sin = fmap sin
  cos = fmap cos
  tan = fmap tan
  asin = fmap asin
  acos = fmap acos
  atan = fmap atan
  sinh = fmap sinh
  cosh = fmap cosh
  tanh = fmap tanh
  asinh = fmap asinh
  acosh = fmap acosh
  atanh = fmap atanh

fold :: Foldable f => Fold a b -> f a -> b
fold (Fold step start finish) items = finish (Foldable.foldl' step start items)

foldM :: (Foldable f, Monad m) => FoldM m a b -> f a -> m b
foldM (FoldM step start finish) items = start >>= \ !x -> foldr next finish items x
  where
    next a continue x = step x a >>= \ !y -> continue y

scan :: Fold a b -> [a] -> [b]
scan (Fold step start finish) items = fmap finish (List.scanl' step start items)

prescan :: Traversable t => Fold a b -> t a -> t b
prescan (Fold step start finish) = snd . mapAccumL (\x a -> (step x a, finish x)) start

postscan :: Traversable t => Fold a b -> t a -> t b
postscan (Fold step start finish) =
  snd . mapAccumL (\x a -> let y = step x a in (y, finish y)) start

foldMap :: Monoid w => (a -> w) -> (w -> b) -> Fold a b
foldMap summarise = Fold (\total a -> total <> summarise a) mempty

mconcat :: Monoid a => Fold a a
mconcat = foldMap id id

_Fold1 :: (a -> a -> a) -> Fold a (Maybe a)
_Fold1 combine = Fold (\done a -> Just $! maybe a (`combine` a) done) Nothing id

head :: Fold a (Maybe a)
head = find (const True)

last :: Fold a (Maybe a)
last = Fold (\_ a -> Just a) Nothing id

lastDef :: a -> Fold a a
lastDef absent = Fold (\_ a -> a) absent id

lastN :: Int -> Fold a [a]
lastN count = Fold (\kept a -> withRoom kept Seq.|> a) Seq.empty Foldable.toList
  where
    withRoom kept = if Seq.length kept < count then kept else Seq.drop 1 kept

null :: Fold a Bool
null = all (const False)

length :: Fold a Int
length = genericLength

genericLength :: Num b => Fold a b
genericLength = Fold (\count _ -> count + 1) 0 id

and :: Fold Bool Bool
and = all id

or :: Fold Bool Bool
or = any id

all :: (a -> Bool) -> Fold a Bool
all test = Fold (\result a -> result && test a) True id

any :: (a -> Bool) -> Fold a Bool
any test = Fold (\result a -> result || test a) False id

sum :: Num a => Fold a a
sum = Fold (+) 0 id

product :: Num a => Fold a a
product = Fold (*) 1 id

mean :: Fractional a => Fold a a
mean = Fold step (Both 0 0) (\(Both average _) -> average)
  where
    step (Both average count) a = Both (average + (a - average) / (count + 1)) (count + 1)

-- | Welford's method, which does not lose precision to large values.
variance :: Fractional a => Fold a a
variance = Fold step (Both 0 (Both 0 0)) (\(Both count (Both _ squares)) -> squares / count)
  where
    step (Both count (Both average squares)) a =
      let total = count + 1
          offset = a - average
          spread = offset * offset * count / total
       in Both total (Both ((count * average + a) / total) (squares + spread))

std :: Floating a => Fold a a
std = sqrt variance

maximum :: Ord a => Fold a (Maybe a)
maximum = _Fold1 max

minimum :: Ord a => Fold a (Maybe a)
minimum = _Fold1 min

maximumBy :: (a -> a -> Ordering) -> Fold a (Maybe a)
maximumBy order = _Fold1 (\best a -> if order best a == GT then best else a)

minimumBy :: (a -> a -> Ordering) -> Fold a (Maybe a)
minimumBy order = _Fold1 (\best a -> if order best a == GT then a else best)

elem :: Eq a => a -> Fold a Bool
elem value = any (== value)

notElem :: Eq a => a -> Fold a Bool
notElem value = all (/= value)

find :: (a -> Bool) -> Fold a (Maybe a)
find test = Fold (\found a -> maybe (if test a then Just a else Nothing) Just found) Nothing id

index :: Int -> Fold a (Maybe a)
index = genericIndex

genericIndex :: Integral i => i -> Fold a (Maybe a)
genericIndex position = fmap snd <$> firstWhere (\i _ -> i == position)

findIndex :: (a -> Bool) -> Fold a (Maybe Int)
findIndex test = fmap fst <$> firstWhere (\_ a -> test a)

elemIndex :: Eq a => a -> Fold a (Maybe Int)
elemIndex value = findIndex (== value)

-- | The first element that passes a test of its position and itself.
firstWhere :: Integral i => (i -> a -> Bool) -> Fold a (Maybe (i, a))
firstWhere test = Fold step (Both 0 Nothing) (\(Both _ found) -> found)
  where
    step (Both i Nothing) a = Both (i + 1) (if test i a then Just (i, a) else Nothing)
    step done _ = done

lookup :: Eq a => a -> Fold (a, b) (Maybe b)
lookup key = fmap snd <$> find ((== key) . fst)

mapM_ :: Monad m => (a -> m ()) -> FoldM m a ()
mapM_ = sink

sink :: (Monoid w, Monad m) => (a -> m w) -> FoldM m a w
sink action = FoldM (\total a -> action a >>= \w -> return $! total <> w) (return mempty) return

revList :: Fold a [a]
revList = Fold (flip (:)) [] id

list :: Fold a [a]
list = reverse <$> revList

nub :: Ord a => Fold a [a]
nub = Fold step (Both Set.empty []) (\(Both _ kept) -> reverse kept)
  where
    step done@(Both seen kept) a =
      if Set.member a seen then done else Both (Set.insert a seen) (a : kept)

eqNub :: Eq a => Fold a [a]
eqNub = Fold (\kept a -> if List.elem a kept then kept else a : kept) [] reverse

set :: Ord a => Fold a (Set a)
set = Fold (flip Set.insert) Set.empty id

map :: Ord a => Fold (a, b) (Map a b)
map = Fold (\table (key, value) -> Map.insert key value table) Map.empty id

foldByKeyMap :: Ord k => Fold a b -> Fold (k, a) (Map k b)
foldByKeyMap (Fold step start finish) = Fold add Map.empty (fmap finish)
  where
    add table (key, a) = Map.alter (\x -> Just (step (fromMaybe start x) a)) key table

groupBy :: Ord k => (a -> k) -> Fold a b -> Fold a (Map k b)
groupBy keyOf inner = premap (\a -> (keyOf a, a)) (foldByKeyMap inner)

purely :: (forall x. (x -> a -> x) -> x -> (x -> b) -> r) -> Fold a b -> r
purely run (Fold step start finish) = run step start finish

purely_ :: (forall x. (x -> a -> x) -> x -> x) -> Fold a b -> b
purely_ run (Fold step start finish) = finish (run step start)

impurely :: (forall x. (x -> a -> m x) -> m x -> (x -> m b) -> r) -> FoldM m a b -> r
impurely run (FoldM step start finish) = run step start finish

impurely_ :: Monad m => (forall x. (x -> a -> m x) -> m x -> m x) -> FoldM m a b -> m b
impurely_ run (FoldM step start finish) = run step start >>= finish

generalize :: Monad m => Fold a b -> FoldM m a b
generalize (Fold step start finish) =
  FoldM (\x a -> return (step x a)) (return start) (return . finish)

simplify :: FoldM Identity a b -> Fold a b
simplify (FoldM step start finish) =
  Fold (\x a -> runIdentity (step x a)) (runIdentity start) (runIdentity . finish)

hoists :: (forall x. m x -> n x) -> FoldM m a b -> FoldM n a b
hoists change (FoldM step start finish) =
  FoldM (\x a -> change (step x a)) (change start) (change . finish)

duplicateM :: Applicative m => FoldM m a b -> FoldM m a (FoldM m a b)
duplicateM (FoldM step start finish) = FoldM step start (\x -> pure (FoldM step (pure x) finish))

premap :: (a -> b) -> Fold b r -> Fold a r
premap change (Fold step start finish) = Fold (\x a -> step x (change a)) start finish

premapM :: Monad m => (a -> m b) -> FoldM m b r -> FoldM m a r
premapM change (FoldM step start finish) = FoldM (\x a -> change a >>= step x) start finish

postmapM :: Monad m => (a -> m r) -> FoldM m x a -> FoldM m x r
postmapM change (FoldM step start finish) = FoldM step start (finish Monad.>=> change)

prefilter :: (a -> Bool) -> Fold a r -> Fold a r
prefilter test = handles (filtered test)

prefilterM :: Monad m => (a -> m Bool) -> FoldM m a r -> FoldM m a r
prefilterM test (FoldM step start finish) =
  FoldM (\x a -> test a >>= \wanted -> if wanted then step x a else return x) start finish

predropWhile :: (a -> Bool) -> Fold a r -> Fold a r
predropWhile test (Fold step start finish) = Fold next (Both True start) (\(Both _ x) -> finish x)
  where
    next done@(Both dropping x) a = if dropping && test a then done else Both False (step x a)

drop :: Natural -> Fold a b -> Fold a b
drop count inner = simplify (dropM count (generalize inner))

dropM :: Monad m => Natural -> FoldM m a b -> FoldM m a b
dropM count (FoldM step start finish) = FoldM next (Both count <$> start) (\(Both _ x) -> finish x)
  where
    next (Both 0 x) a = Both 0 <$> step x a
    next (Both left x) _ = return (Both (left - 1) x)

either :: Fold a1 b1 -> Fold a2 b2 -> Fold (Either a1 a2) (b1, b2)
either lefts rights = liftA2 (,) (handles onLeft lefts) (handles traverse rights)

eitherM :: Monad m => FoldM m a1 b1 -> FoldM m a2 b2 -> FoldM m (Either a1 a2) (b1, b2)
eitherM lefts rights = liftA2 (,) (handlesM onLeft lefts) (handlesM traverse rights)

onLeft :: Applicative f => (a -> f a) -> Either a b -> f (Either a b)
onLeft visit (Left a) = Left <$> visit a
onLeft _ other = pure other

nest :: Applicative f => Fold a b -> Fold (f a) (f b)
nest (Fold step start finish) = Fold (liftA2 step) (pure start) (fmap finish)

-- | Any fold or traversal of the lens library is one.
type Handler a b = forall x. (b -> Const (Dual (Endo x)) b) -> a -> Const (Dual (Endo x)) a

type HandlerM m a b =
  forall x. (b -> Const (Dual (EndoM m x)) b) -> a -> Const (Dual (EndoM m x)) a

newtype EndoM m a = EndoM {appEndoM :: a -> m a}

instance Monad m => Semigroup (EndoM m a) where
  EndoM later <> EndoM earlier = EndoM (later Monad.<=< earlier)

instance Monad m => Monoid (EndoM m a) where
  mempty = EndoM return

handles :: Handler a b -> Fold b r -> Fold a r
handles handler (Fold step start finish) = Fold next start finish
  where
    next x a = appEndo (getDual (getConst (handler (Const . Dual . Endo . flip step) a))) x

handlesM :: HandlerM m a b -> FoldM m b r -> FoldM m a r
handlesM handler (FoldM step start finish) = FoldM next start finish
  where
    next x a = appEndoM (getDual (getConst (handler (Const . Dual . EndoM . flip step) a))) x

foldOver :: Handler s a -> Fold a b -> s -> b
foldOver handler inner whole = fold (handles handler inner) [whole]

foldOverM :: Monad m => HandlerM m s a -> FoldM m a b -> s -> m b
foldOverM handler inner whole = foldM (handlesM handler inner) [whole]

folded :: (Contravariant f, Applicative f, Foldable t) => (a -> f a) -> t a -> f (t a)
folded visit items = phantom (Foldable.traverse_ visit items)

filtered :: Monoid m => (a -> Bool) -> (a -> m) -> a -> m
filtered test visit a = if test a then visit a else mempty
