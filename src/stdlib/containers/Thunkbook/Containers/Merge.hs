-- | The tactics for merging two maps, in their lazy forms.
module Thunkbook.Containers.Merge
  ( WhenMissing (..), WhenMatched, SimpleWhenMissing, SimpleWhenMatched, merge, mergeA
  , runWhenMatched, runWhenMissing, dropMissing, preserveMissing, filterMissing, filterAMissing
  , mapMissing, mapMaybeMissing, traverseMissing, traverseMaybeMissing, zipWithMatched
  , zipWithMaybeMatched, zipWithAMatched, zipWithMaybeAMatched, mapWhenMissing, mapWhenMatched
  , lmapWhenMissing, contramapFirstWhenMatched, contramapSecondWhenMatched
  ) where

import Control.Applicative (liftA3)
import Control.Monad (ap)
import Data.Functor.Identity
import Data.Map.Internal (Map (..), link, link2)
import Data.Map.Internal qualified as Map

-- | What to do with the keys that only one map has.
data WhenMissing f k x y = WhenMissing
  { missingSubtree :: Map k x -> f (Map k y)
  , missingKey :: k -> x -> f (Maybe y)
  }

-- | What to do with a key that both maps have.
newtype WhenMatched f k x y z = WhenMatched {matchedKey :: k -> x -> y -> f (Maybe z)}

type SimpleWhenMissing = WhenMissing Identity

type SimpleWhenMatched = WhenMatched Identity

instance (Applicative f, Monad f) => Functor (WhenMissing f k x) where
  fmap = mapWhenMissing

instance Functor f => Functor (WhenMatched f k x y) where
  fmap = mapWhenMatched

instance (Applicative f, Monad f) => Applicative (WhenMissing f k x) where
  pure y = mapMissing (\_ _ -> y)
  (<*>) = ap

instance (Applicative f, Monad f) => Monad (WhenMissing f k x) where
  tactic >>= next =
    traverseMaybeMissing (\k x -> missingKey tactic k x `ifKept` \y -> missingKey (next y) k x)

instance (Applicative f, Monad f) => Applicative (WhenMatched f k x y) where
  pure z = zipWithMatched (\_ _ _ -> z)
  (<*>) = ap

instance (Applicative f, Monad f) => Monad (WhenMatched f k x y) where
  tactic >>= next = WhenMatched (\k x y -> matchedKey tactic k x y `ifKept` \z -> matchedKey (next z) k x y)

ifKept :: Monad f => f (Maybe a) -> (a -> f (Maybe b)) -> f (Maybe b)
ifKept decision next = decision >>= maybe (pure Nothing) next

merge ::
  Ord k =>
  SimpleWhenMissing k a c -> SimpleWhenMissing k b c -> SimpleWhenMatched k a b c ->
  Map k a -> Map k b -> Map k c
merge onlyFirst onlySecond both first second =
  runIdentity (mergeA onlyFirst onlySecond both first second)

-- | The effects happen in the order of the keys.
mergeA ::
  (Applicative f, Ord k) =>
  WhenMissing f k a c -> WhenMissing f k b c -> WhenMatched f k a b c ->
  Map k a -> Map k b -> f (Map k c)
mergeA onlyFirst onlySecond both = go
  where
    go first Tip = missingSubtree onlyFirst first
    go Tip second = missingSubtree onlySecond second
    go (Bin _ k a left right) second = case Map.splitLookup k second of
      (below, found, above) ->
        let here = maybe (missingKey onlyFirst k a) (matchedKey both k a) found
         in liftA3 (flip (maybe link2 (link k))) (go left below) here (go right above)

runWhenMatched :: WhenMatched f k x y z -> k -> x -> y -> f (Maybe z)
runWhenMatched = matchedKey

runWhenMissing :: WhenMissing f k x y -> k -> x -> f (Maybe y)
runWhenMissing = missingKey

dropMissing :: Applicative f => WhenMissing f k x y
dropMissing = WhenMissing (\_ -> pure Tip) (\_ _ -> pure Nothing)

preserveMissing :: Applicative f => WhenMissing f k x x
preserveMissing = WhenMissing pure (\_ x -> pure (Just x))

filterMissing :: Applicative f => (k -> x -> Bool) -> WhenMissing f k x x
filterMissing test = mapMaybeMissing (\k x -> if test k x then Just x else Nothing)

filterAMissing :: Applicative f => (k -> x -> f Bool) -> WhenMissing f k x x
filterAMissing test = traverseMaybeMissing (\k x -> keptIf x <$> test k x)
  where
    keptIf x kept = if kept then Just x else Nothing

mapMissing :: Applicative f => (k -> x -> y) -> WhenMissing f k x y
mapMissing change = mapMaybeMissing (\k x -> Just (change k x))

mapMaybeMissing :: Applicative f => (k -> x -> Maybe y) -> WhenMissing f k x y
mapMaybeMissing change =
  WhenMissing (\tree -> pure $! Map.mapMaybeWithKey change tree) (\k x -> pure $! change k x)

traverseMissing :: Applicative f => (k -> x -> f y) -> WhenMissing f k x y
traverseMissing visit = traverseMaybeMissing (\k x -> Just <$> visit k x)

traverseMaybeMissing :: Applicative f => (k -> x -> f (Maybe y)) -> WhenMissing f k x y
traverseMaybeMissing visit = WhenMissing (Map.traverseMaybeWithKey visit) visit

zipWithMatched :: Applicative f => (k -> x -> y -> z) -> WhenMatched f k x y z
zipWithMatched combine = zipWithMaybeMatched (\k x y -> Just (combine k x y))

zipWithMaybeMatched :: Applicative f => (k -> x -> y -> Maybe z) -> WhenMatched f k x y z
zipWithMaybeMatched combine = WhenMatched (\k x y -> pure (combine k x y))

zipWithAMatched :: Applicative f => (k -> x -> y -> f z) -> WhenMatched f k x y z
zipWithAMatched combine = WhenMatched (\k x y -> Just <$> combine k x y)

zipWithMaybeAMatched :: (k -> x -> y -> f (Maybe z)) -> WhenMatched f k x y z
zipWithMaybeAMatched = WhenMatched

mapWhenMissing ::
  (Applicative f, Monad f) => (a -> b) -> WhenMissing f k x a -> WhenMissing f k x b
mapWhenMissing change (WhenMissing subtree key) =
  WhenMissing (fmap (fmap change) . subtree) (\k x -> fmap change <$> key k x)

mapWhenMatched :: Functor f => (a -> b) -> WhenMatched f k x y a -> WhenMatched f k x y b
mapWhenMatched change (WhenMatched key) = WhenMatched (\k x y -> fmap change <$> key k x y)

lmapWhenMissing :: (b -> a) -> WhenMissing f k a x -> WhenMissing f k b x
lmapWhenMissing change (WhenMissing subtree key) =
  WhenMissing (subtree . fmap change) (\k b -> key k (change b))

contramapFirstWhenMatched :: (b -> a) -> WhenMatched f k a y z -> WhenMatched f k b y z
contramapFirstWhenMatched change (WhenMatched key) = WhenMatched (\k b y -> key k (change b) y)

contramapSecondWhenMatched :: (b -> a) -> WhenMatched f k x a z -> WhenMatched f k x b z
contramapSecondWhenMatched change (WhenMatched key) = WhenMatched (\k x b -> key k x (change b))
