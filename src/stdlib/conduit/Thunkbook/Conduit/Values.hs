-- | The combinators of "Data.Conduit.Combinators" that treat each value of a stream as a whole.
module Thunkbook.Conduit.Values where

import Control.Applicative (Alternative (..))
import Control.Monad (forever, when)
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Trans.Class (lift)
import qualified Data.Conduit.List as List
import Data.Maybe (fromMaybe, isJust, isNothing)
import Data.MonoTraversable (Element, MonoFoldable (otoList))
import Data.Void (Void)
import Prelude hiding
  ( all, and, any, concat, concatMap, drop, dropWhile, elem, enumFromTo, filter, foldMap, foldl
  , foldl1, head, iterate, last, length, map, mapM, mapM_, maximum, minimum, notElem, null, or
  , print, product, repeat, replicate, scanl, sum, take, takeWhile )
import qualified Prelude
import Data.Conduit.Internal.Conduit
import Thunkbook.Conduit.Sealed (connectResume, sealConduitT)

-- * Sources

yieldMany :: (Monad m, MonoFoldable mono) => mono -> ConduitT i (Element mono) m ()
yieldMany = List.sourceList . otoList

unfold :: Monad m => (b -> Maybe (a, b)) -> b -> ConduitT i a m ()
unfold = List.unfold

enumFromTo :: (Monad m, Enum a, Ord a) => a -> a -> ConduitT i a m ()
enumFromTo = List.enumFromTo

iterate :: Monad m => (a -> a) -> a -> ConduitT i a m ()
iterate = List.iterate

repeat :: Monad m => a -> ConduitT i a m ()
repeat = iterate id

replicate :: Monad m => Int -> a -> ConduitT i a m ()
replicate = List.replicate

repeatM :: Monad m => m a -> ConduitT i a m ()
repeatM = forever . yieldM

repeatWhileM :: Monad m => m a -> (a -> Bool) -> ConduitT i a m ()
repeatWhileM action wanted = repeatM action .| takeWhile wanted

replicateM :: Monad m => Int -> m a -> ConduitT i a m ()
replicateM = List.replicateM

-- * Sinks

drop :: Monad m => Int -> ConduitT a o m ()
drop = List.drop

dropWhile :: Monad m => (a -> Bool) -> ConduitT a o m ()
dropWhile unwanted = takeWhile unwanted .| sinkNull

fold :: (Monad m, Monoid a) => ConduitT a o m a
fold = foldMap id

foldl :: Monad m => (a -> b -> a) -> a -> ConduitT b o m a
foldl = List.fold

foldl1 :: Monad m => (a -> a -> a) -> ConduitT a o m (Maybe a)
foldl1 step = await >>= traverse (foldl step)

foldMap :: (Monad m, Monoid b) => (a -> b) -> ConduitT a o m b
foldMap = List.foldMap

foldWhile :: Monad m => (a -> s -> Either e s) -> s -> ConduitT a o m (Either e s)
foldWhile step !total = receive (pure (Right total)) (either (pure . Left) (foldWhile step) . (`step` total))

foldM :: Monad m => (a -> b -> m a) -> a -> ConduitT b o m a
foldM = List.foldM

foldMapM :: (Monad m, Monoid w) => (a -> m w) -> ConduitT a o m w
foldMapM = List.foldMapM

all :: Monad m => (a -> Bool) -> ConduitT a o m Bool
all holds = isNothing <$> find (not . holds)

any :: Monad m => (a -> Bool) -> ConduitT a o m Bool
any holds = isJust <$> find holds

and :: Monad m => ConduitT Bool o m Bool
and = all id

or :: Monad m => ConduitT Bool o m Bool
or = any id

asum :: (Monad m, Alternative f) => ConduitT (f a) o m (f a)
asum = foldl (<|>) empty

elem :: (Monad m, Eq a) => a -> ConduitT a o m Bool
elem value = any (== value)

notElem :: (Monad m, Eq a) => a -> ConduitT a o m Bool
notElem value = all (/= value)

sinkList :: Monad m => ConduitT a o m [a]
sinkList = List.consume

sinkNull :: Monad m => ConduitT a o m ()
sinkNull = List.sinkNull

head :: Monad m => ConduitT a o m (Maybe a)
head = await

headDef :: Monad m => a -> ConduitT a o m a
headDef fallback = receive (pure fallback) pure

peek :: Monad m => ConduitT a o m (Maybe a)
peek = List.peek

last :: Monad m => ConduitT a o m (Maybe a)
last = foldl (const Just) Nothing

lastDef :: Monad m => a -> ConduitT a o m a
lastDef fallback = fromMaybe fallback <$> last

length :: (Monad m, Num len) => ConduitT a o m len
length = lengthIf (const True)

lengthIf :: (Monad m, Num len) => (a -> Bool) -> ConduitT a o m len
lengthIf wanted = foldl (\count value -> if wanted value then count + 1 else count) 0

maximum :: (Monad m, Ord a) => ConduitT a o m (Maybe a)
maximum = foldl1 max

minimum :: (Monad m, Ord a) => ConduitT a o m (Maybe a)
minimum = foldl1 min

null :: Monad m => ConduitT a o m Bool
null = isNothing <$> peek

sum :: (Monad m, Num a) => ConduitT a o m a
sum = foldl (+) 0

product :: (Monad m, Num a) => ConduitT a o m a
product = foldl (*) 1

find :: Monad m => (a -> Bool) -> ConduitT a o m (Maybe a)
find wanted = receive (pure Nothing) (\value -> if wanted value then pure (Just value) else find wanted)

mapM_ :: Monad m => (a -> m ()) -> ConduitT a o m ()
mapM_ = List.mapM_

print :: (Show a, MonadIO m) => ConduitT a o m ()
print = mapM_ (liftIO . Prelude.print)

-- * Transformers

map :: Monad m => (a -> b) -> ConduitT a b m ()
map = List.map

concatMap :: (Monad m, MonoFoldable mono) => (a -> mono) -> ConduitT a (Element mono) m ()
concatMap f = List.concatMap (otoList . f)

concat :: (Monad m, MonoFoldable mono) => ConduitT mono (Element mono) m ()
concat = concatMap id

take :: Monad m => Int -> ConduitT a a m ()
take = List.isolate

takeWhile :: Monad m => (a -> Bool) -> ConduitT a a m ()
takeWhile wanted = mapWhile (\value -> if wanted value then Just value else Nothing)

takeExactly :: Monad m => Int -> ConduitT a b m r -> ConduitT a b m r
takeExactly count consumer = take count .| (consumer <* sinkNull)

filter :: Monad m => (a -> Bool) -> ConduitT a a m ()
filter = List.filter

mapWhile :: Monad m => (a -> Maybe b) -> ConduitT a b m ()
mapWhile f = receive (pure ()) $ \value ->
  maybe (leftover value) (\output -> yield output *> mapWhile f) (f value)

scanl :: Monad m => (a -> b -> a) -> a -> ConduitT b a m ()
scanl step !total = receive (yield total) (\value -> yield total *> scanl step (step total value))

mapAccumWhile :: Monad m => (a -> s -> Either s (s, b)) -> s -> ConduitT a b m s
mapAccumWhile step !now = receive (pure now) $ \value ->
  either pure (\(later, output) -> yield output *> mapAccumWhile step later) (step value now)

concatMapAccum :: Monad m => (a -> accum -> (accum, [b])) -> accum -> ConduitT a b m ()
concatMapAccum = List.concatMapAccum

intersperse :: Monad m => a -> ConduitT a a m ()
intersperse separator = take 1 *> awaitForever (\value -> yield separator *> yield value)

mapM :: Monad m => (a -> m b) -> ConduitT a b m ()
mapM = List.mapM

concatMapM :: (Monad m, MonoFoldable mono) => (a -> m mono) -> ConduitT a (Element mono) m ()
concatMapM action = List.concatMapM (fmap otoList . action)

filterM :: Monad m => (a -> m Bool) -> ConduitT a a m ()
filterM wanted = awaitForever (\value -> lift (wanted value) >>= (`when` yield value))

iterM :: Monad m => (a -> m ()) -> ConduitT a a m ()
iterM = List.iterM

scanlM :: Monad m => (a -> b -> m a) -> a -> ConduitT b a m ()
scanlM step !total = receive (yield total) $ \value -> do
  updated <- lift (step total value)
  yield total *> scanlM step updated

mapAccumWhileM :: Monad m => (a -> s -> m (Either s (s, b))) -> s -> ConduitT a b m s
mapAccumWhileM step !now = receive (pure now) $ \value ->
  lift (step value now) >>= either pure (\(later, output) -> yield output *> mapAccumWhileM step later)

concatMapAccumM :: Monad m => (a -> accum -> m (accum, [b])) -> accum -> ConduitT a b m ()
concatMapAccumM = List.concatMapAccumM

peekForever :: Monad m => ConduitT i o m () -> ConduitT i o m ()
peekForever consumer = awaitForever (\value -> leftover value *> consumer)

-- | For each value, runs a sink on what is left of a second stream.
mapAccumS :: Monad m => (a -> s -> ConduitT b Void m s) -> s -> ConduitT () b m () -> ConduitT a Void m s
mapAccumS step start source = snd <$> List.foldM advance (sealConduitT source, start)
  where
    advance (rest, now) value = connectResume rest (step value now)
