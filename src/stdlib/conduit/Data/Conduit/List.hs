-- | List functions for conduits. Import it qualified.
module Data.Conduit.List
  ( -- * Sources
    sourceList, sourceNull, unfold, unfoldEither, unfoldM, unfoldEitherM
  , enumFromTo, iterate, replicate, replicateM
    -- * Sinks
  , fold, foldMap, foldM, foldMapM, mapM_, take, drop, head, peek, consume, sinkNull
  , uncons, unconsEither, unconsM, unconsEitherM
    -- * Conduits
  , map, mapMaybe, mapFoldable, catMaybes, concat, concatMap, concatMapAccum, scanl, scan, mapAccum
  , chunksOf, groupBy, groupOn1, groupOn, isolate, filter
  , mapM, iterM, scanlM, scanM, mapAccumM, mapMaybeM, mapFoldableM, concatMapM, concatMapAccumM
  , sequence
  ) where

import Control.Monad (replicateM_, void, when)
import Control.Monad.Trans.Class (lift)
import Data.Foldable (traverse_)
import Data.Function (on)
import Data.Functor.Identity (Identity (..))
import Data.List.NonEmpty (NonEmpty (..))
import Prelude hiding
  ( concat, concatMap, drop, enumFromTo, filter, foldMap, head, iterate, map, mapM, mapM_
  , replicate, scanl, sequence, take )
import Data.Conduit.Internal.Conduit
import Thunkbook.Conduit.Pipe (stepSource)
import Thunkbook.Conduit.Sealed (SealedConduitT (..))

sourceList :: Monad m => [a] -> ConduitT i a m ()
sourceList = traverse_ yield

sourceNull :: Monad m => ConduitT i o m ()
sourceNull = pure ()

unfold :: Monad m => (b -> Maybe (a, b)) -> b -> ConduitT i a m ()
unfold step = unfoldEither (maybe (Left ()) Right . step)

unfoldEither :: Monad m => (b -> Either r (a, b)) -> b -> ConduitT i a m r
unfoldEither step = either pure (\(value, seed) -> yield value *> unfoldEither step seed) . step

unfoldM :: Monad m => (b -> m (Maybe (a, b))) -> b -> ConduitT i a m ()
unfoldM step = unfoldEitherM (fmap (maybe (Left ()) Right) . step)

unfoldEitherM :: Monad m => (b -> m (Either r (a, b))) -> b -> ConduitT i a m r
unfoldEitherM step seed =
  lift (step seed) >>= either pure (\(value, later) -> yield value *> unfoldEitherM step later)

enumFromTo :: (Enum a, Ord a, Monad m) => a -> a -> ConduitT i a m ()
enumFromTo first final = when (first <= final) $ do
  yield first
  when (first < final) (enumFromTo (succ first) final)

iterate :: Monad m => (a -> a) -> a -> ConduitT i a m ()
iterate step value = yield value *> iterate step (step value)

replicate :: Monad m => Int -> a -> ConduitT i a m ()
replicate count = replicateM_ count . yield

replicateM :: Monad m => Int -> m a -> ConduitT i a m ()
replicateM count = replicateM_ count . yieldM

fold :: Monad m => (b -> a -> b) -> b -> ConduitT a o m b
fold step !total = receive (pure total) (fold step . step total)

foldMap :: (Monad m, Monoid b) => (a -> b) -> ConduitT a o m b
foldMap f = fold (\total value -> total <> f value) mempty

foldM :: Monad m => (b -> a -> m b) -> b -> ConduitT a o m b
foldM step total = receive (pure total) (\value -> lift (step total value) >>= (foldM step $!))

foldMapM :: (Monad m, Monoid b) => (a -> m b) -> ConduitT a o m b
foldMapM action = foldM (\total value -> (total <>) <$> action value) mempty

mapM_ :: Monad m => (a -> m ()) -> ConduitT a o m ()
mapM_ action = awaitForever (lift . action)

take :: Monad m => Int -> ConduitT a o m [a]
take count = isolate count .| consume

drop :: Monad m => Int -> ConduitT a o m ()
drop count = when (count > 0) (receive (pure ()) (\_ -> drop (count - 1)))

head :: Monad m => ConduitT a o m (Maybe a)
head = await

peek :: Monad m => ConduitT a o m (Maybe a)
peek = receive (pure Nothing) (\value -> Just value <$ leftover value)

consume :: Monad m => ConduitT a o m [a]
consume = reverse <$> fold (flip (:)) []

sinkNull :: Monad m => ConduitT i o m ()
sinkNull = awaitForever pure

uncons :: SealedConduitT () o Identity () -> Maybe (o, SealedConduitT () o Identity ())
uncons = runIdentity . unconsM

unconsEither :: SealedConduitT () o Identity r -> Either r (o, SealedConduitT () o Identity r)
unconsEither = runIdentity . unconsEitherM

unconsM :: Monad m => SealedConduitT () o m () -> m (Maybe (o, SealedConduitT () o m ()))
unconsM = fmap (either (const Nothing) Just) . unconsEitherM

unconsEitherM :: Monad m => SealedConduitT () o m r -> m (Either r (o, SealedConduitT () o m r))
unconsEitherM (SealedConduitT steps) = fmap (fmap SealedConduitT) <$> stepSource steps

map :: Monad m => (a -> b) -> ConduitT a b m ()
map f = awaitForever (yield . f)

mapMaybe :: Monad m => (a -> Maybe b) -> ConduitT a b m ()
mapMaybe = mapFoldable

mapFoldable :: (Monad m, Foldable f) => (a -> f b) -> ConduitT a b m ()
mapFoldable f = awaitForever (traverse_ yield . f)

catMaybes :: Monad m => ConduitT (Maybe a) a m ()
catMaybes = concat

concat :: (Monad m, Foldable f) => ConduitT (f a) a m ()
concat = mapFoldable id

concatMap :: Monad m => (a -> [b]) -> ConduitT a b m ()
concatMap = mapFoldable

concatMapAccum :: Monad m => (a -> accum -> (accum, [b])) -> accum -> ConduitT a b m ()
concatMapAccum step start = scanl step start .| concat

scanl :: Monad m => (a -> s -> (s, b)) -> s -> ConduitT a b m ()
scanl step = void . mapAccum step

scan :: Monad m => (a -> b -> b) -> b -> ConduitT a b m b
scan step = mapAccum (\value -> twice . step value)

twice :: a -> (a, a)
twice value = (value, value)

mapAccum :: Monad m => (a -> s -> (s, b)) -> s -> ConduitT a b m s
mapAccum step !now = receive (pure now) $ \value -> case step value now of
  (later, output) -> yield output *> mapAccum step later

chunksOf :: Monad m => Int -> ConduitT a [a] m ()
chunksOf size
  | size <= 0 = error ("chunksOf size must be positive (given " ++ show size ++ ")")
  | otherwise = sequence (take size)

groupBy :: Monad m => (a -> a -> Bool) -> ConduitT a [a] m ()
groupBy same = mapOutput (uncurry (:)) (runsBy same)

groupOn1 :: (Monad m, Eq b) => (a -> b) -> ConduitT a (a, [a]) m ()
groupOn1 key = runsBy ((==) `on` key)

groupOn :: (Monad m, Eq b) => (a -> b) -> ConduitT a (NonEmpty a) m ()
groupOn = mapOutput (uncurry (:|)) . groupOn1

-- | Each run of values that are the same as its first one.
runsBy :: Monad m => (a -> a -> Bool) -> ConduitT a (a, [a]) m ()
runsBy same = receive (pure ()) (gather [])
  where
    gather others first = receive finish decide
      where
        finish = yield (first, reverse others)
        decide value
          | same first value = gather (value : others) first
          | otherwise = finish *> gather [] value

isolate :: Monad m => Int -> ConduitT a a m ()
isolate count = when (count > 0) (receive (pure ()) (\value -> yield value *> isolate (count - 1)))

filter :: Monad m => (a -> Bool) -> ConduitT a a m ()
filter wanted = awaitForever (\value -> when (wanted value) (yield value))

mapM :: Monad m => (a -> m b) -> ConduitT a b m ()
mapM action = awaitForever (yieldM . action)

iterM :: Monad m => (a -> m ()) -> ConduitT a a m ()
iterM action = mapM (\value -> value <$ action value)

scanlM :: Monad m => (a -> s -> m (s, b)) -> s -> ConduitT a b m ()
scanlM step = void . mapAccumM step

scanM :: Monad m => (a -> b -> m b) -> b -> ConduitT a b m b
scanM step = mapAccumM (\value -> fmap twice . step value)

mapAccumM :: Monad m => (a -> s -> m (s, b)) -> s -> ConduitT a b m s
mapAccumM step !now = receive (pure now) $ \value -> do
  (later, output) <- lift (step value now)
  yield output *> mapAccumM step later

mapMaybeM :: Monad m => (a -> m (Maybe b)) -> ConduitT a b m ()
mapMaybeM = mapFoldableM

mapFoldableM :: (Monad m, Foldable f) => (a -> m (f b)) -> ConduitT a b m ()
mapFoldableM action = awaitForever (\value -> lift (action value) >>= traverse_ yield)

concatMapM :: Monad m => (a -> m [b]) -> ConduitT a b m ()
concatMapM = mapFoldableM

concatMapAccumM :: Monad m => (a -> accum -> m (accum, [b])) -> accum -> ConduitT a b m ()
concatMapAccumM step start = scanlM step start .| concat

sequence :: Monad m => ConduitT i o m o -> ConduitT i o m ()
sequence consumer = awaitForever (\value -> leftover value *> consumer >>= yield)
