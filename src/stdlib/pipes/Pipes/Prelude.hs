-- | List functions for streams. Import it qualified.
module Pipes.Prelude
  ( -- * Producers
    stdinLn, readLn, fromHandle, repeatM, replicateM, unfoldr
    -- * Consumers
  , stdoutLn, stdoutLn', mapM_, print, toHandle, drain
    -- * Pipes
  , map, mapM, sequence, mapFoldable, filter, mapMaybe, filterM, wither
  , take, takeWhile, takeWhile', drop, dropWhile, concat, elemIndices, findIndices
  , scan, scanM, chain, read, show, seq, loop
    -- * Folds
  , fold, fold', foldM, foldM', all, any, and, or, elem, notElem, find, findIndex
  , head, index, last, length, maximum, minimum, null, sum, product, toList, toListM, toListM'
    -- * Zips and others
  , zip, zipWith, tee, generalize
  ) where

import Control.Monad (replicateM_, unless, when)
import Data.Functor.Identity (Identity (..))
import Data.Maybe (isJust, isNothing)
import Pipes
import Pipes.Internal (Proxy (..), closed)
import Prelude hiding
  ( all, and, any, concat, drop, dropWhile, elem, filter, head, last, length, map, mapM, mapM_
  , maximum, minimum, notElem, null, or, print, product, read, readLn, seq, sequence, show, sum
  , take, takeWhile, zip, zipWith )
import qualified Prelude
import System.IO (Handle, hGetLine, hIsEOF, hPutStrLn, stdin, stdout)
import Thunkbook.Pipes.Proxy (foldProxy)

stdinLn :: MonadIO m => Producer' String m ()
stdinLn = fromHandle stdin

readLn :: (MonadIO m, Read a) => Producer' a m ()
readLn = stdinLn >-> read

fromHandle :: MonadIO m => Handle -> Proxy x' x () String m ()
fromHandle handle = do
  atEnd <- liftIO (hIsEOF handle)
  unless atEnd (liftIO (hGetLine handle) >>= yield >> fromHandle handle)

repeatM :: Monad m => m a -> Proxy x' x () a m r
repeatM action = M (fmap (\value -> Respond value (\_ -> repeatM action)) action)

replicateM :: Monad m => Int -> m a -> Proxy x' x () a m ()
replicateM count action = replicateM_ count (lift action >>= yield)

unfoldr :: Monad m => (s -> m (Either r (a, s))) -> s -> Producer a m r
unfoldr step = M . fmap (either Pure emit) . step
  where
    emit (value, seed) = Respond value (\_ -> unfoldr step seed)

-- | Handles each input in turn, for ever.
forEach :: Functor m => (a -> Proxy () a y' y m ()) -> Proxy () a y' y m r
forEach handle = Request () (\value -> handle value >> forEach handle)

stdoutLn :: MonadIO m => Consumer' String m ()
stdoutLn = toHandle stdout

stdoutLn' :: MonadIO m => Consumer' String m r
stdoutLn' = toHandle stdout

mapM_ :: Monad m => (a -> m ()) -> Consumer' a m r
mapM_ action = forEach (lift . action)

print :: (MonadIO m, Show a) => Consumer' a m r
print = forEach (liftIO . Prelude.print)

toHandle :: MonadIO m => Handle -> Consumer' String m r
toHandle handle = forEach (liftIO . hPutStrLn handle)

drain :: Functor m => Consumer' a m r
drain = forEach discard

map :: Functor m => (a -> b) -> Pipe a b m r
map f = Request () (\value -> Respond (f value) (\_ -> map f))

mapM :: Monad m => (a -> m b) -> Pipe a b m r
mapM action = forEach (\value -> lift (action value) >>= yield)

sequence :: Monad m => Pipe (m a) a m r
sequence = mapM id

mapFoldable :: (Functor m, Foldable t) => (a -> t b) -> Pipe a b m r
mapFoldable f = forEach (each . f)

filter :: Functor m => (a -> Bool) -> Pipe a a m r
filter wanted = forEach (\value -> when (wanted value) (yield value))

mapMaybe :: Functor m => (a -> Maybe b) -> Pipe a b m r
mapMaybe = mapFoldable

filterM :: Monad m => (a -> m Bool) -> Pipe a a m r
filterM wanted = forEach (\value -> lift (wanted value) >>= (`when` yield value))

wither :: Monad m => (a -> m (Maybe b)) -> Pipe a b m r
wither action = forEach (\value -> lift (action value) >>= each)

take :: Functor m => Int -> Pipe a a m ()
take 0 = Pure ()
take count = Request () (\value -> Respond value (\_ -> take (count - 1)))

takeWhile :: Functor m => (a -> Bool) -> Pipe a a m ()
takeWhile = void . takeWhile'

takeWhile' :: Functor m => (a -> Bool) -> Pipe a a m a
takeWhile' wanted = Request () decide
  where
    decide value
      | wanted value = Respond value (\_ -> Request () decide)
      | otherwise = Pure value

drop :: Functor m => Int -> Pipe a a m r
drop 0 = cat
drop count = Request () (\_ -> drop (count - 1))

dropWhile :: Functor m => (a -> Bool) -> Pipe a a m r
dropWhile unwanted = Request () decide
  where
    decide value
      | unwanted value = Request () decide
      | otherwise = Respond value (const cat)

concat :: (Functor m, Foldable f) => Pipe (f a) a m r
concat = mapFoldable id

elemIndices :: (Functor m, Eq a) => a -> Pipe a Int m r
elemIndices value = findIndices (value ==)

findIndices :: Functor m => (a -> Bool) -> Pipe a Int m r
findIndices wanted = from 0
  where
    from !position = Request () (\value -> when (wanted value) (yield position) >> from (position + 1))

scan :: Functor m => (x -> a -> x) -> x -> (x -> b) -> Pipe a b m r
scan step total finish =
  Respond (finish total) (\_ -> Request () (\value -> (scan step $! step total value) finish))

scanM :: Monad m => (x -> a -> m x) -> m x -> (x -> m b) -> Pipe a b m r
scanM step start finish = lift start >>= from
  where
    from total = do
      lift (finish total) >>= yield
      !updated <- await >>= lift . step total
      from updated

chain :: Monad m => (a -> m ()) -> Pipe a a m r
chain action = mapM (\value -> value <$ action value)

read :: (Functor m, Read a) => Pipe String a m r
read = mapFoldable whole
  where
    whole text = case reads text of
      [(value, "")] -> Just value
      _ -> Nothing

show :: (Functor m, Show a) => Pipe a String m r
show = map Prelude.show

seq :: Functor m => Pipe a a m r
seq = forEach (yield $!)

loop :: Monad m => (a -> ListT m b) -> Pipe a b m r
loop choose = forEach (every . choose)

fold :: Monad m => (x -> a -> x) -> x -> (x -> b) -> Producer a m () -> m b
fold step start finish = fmap fst . fold' step start finish

fold' :: Monad m => (x -> a -> x) -> x -> (x -> b) -> Producer a m r -> m (b, r)
fold' step start finish = from start
  where
    from total (Respond value resume) = (from $! step total value) (resume ())
    from total (M effect) = effect >>= from total
    from total (Pure result) = pure (finish total, result)
    from _ (Request impossible _) = closed impossible

foldM :: Monad m => (x -> a -> m x) -> m x -> (x -> m b) -> Producer a m () -> m b
foldM step start finish = fmap fst . foldM' step start finish

foldM' :: Monad m => (x -> a -> m x) -> m x -> (x -> m b) -> Producer a m r -> m (b, r)
foldM' step start finish producer = start >>= (`from` producer)
  where
    from total rest = next rest >>= either (conclude total) (add total)
    add total (value, rest) = step total value >>= \ !updated -> from updated rest
    conclude total result = (,result) <$> finish total

all :: Monad m => (a -> Bool) -> Producer a m () -> m Bool
all holds = fmap isNothing . find (not . holds)

any :: Monad m => (a -> Bool) -> Producer a m () -> m Bool
any holds = fmap isJust . find holds

and :: Monad m => Producer Bool m () -> m Bool
and = all id

or :: Monad m => Producer Bool m () -> m Bool
or = any id

elem :: (Monad m, Eq a) => a -> Producer a m () -> m Bool
elem value = any (value ==)

notElem :: (Monad m, Eq a) => a -> Producer a m () -> m Bool
notElem value = all (value /=)

find :: Monad m => (a -> Bool) -> Producer a m () -> m (Maybe a)
find wanted = head . (>-> filter wanted)

findIndex :: Monad m => (a -> Bool) -> Producer a m () -> m (Maybe Int)
findIndex wanted = head . (>-> findIndices wanted)

head :: Monad m => Producer a m () -> m (Maybe a)
head = fmap (either (const Nothing) (Just . fst)) . next

index :: Monad m => Int -> Producer a m () -> m (Maybe a)
index position = head . (>-> drop position)

last :: Monad m => Producer a m () -> m (Maybe a)
last = fold (const Just) Nothing id

length :: Monad m => Producer a m () -> m Int
length = fold (\count _ -> count + 1) 0 id

maximum :: (Monad m, Ord a) => Producer a m () -> m (Maybe a)
maximum = best max

minimum :: (Monad m, Ord a) => Producer a m () -> m (Maybe a)
minimum = best min

best :: Monad m => (a -> a -> a) -> Producer a m () -> m (Maybe a)
best pick = fold (\leader value -> Just $! maybe value (pick value) leader) Nothing id

null :: Monad m => Producer a m () -> m Bool
null = fmap isNothing . head

sum :: (Monad m, Num a) => Producer a m () -> m a
sum = fold (+) 0 id

product :: (Monad m, Num a) => Producer a m () -> m a
product = fold (*) 1 id

toList :: Producer a Identity () -> [a]
toList = foldProxy (const . closed) (\value resume -> value : resume ()) runIdentity (const [])

toListM :: Monad m => Producer a m () -> m [a]
toListM = fold (flip (:)) [] reverse

toListM' :: Monad m => Producer a m r -> m ([a], r)
toListM' = fold' (flip (:)) [] reverse

zip :: Monad m => Producer a m r -> Producer b m r -> Proxy x' x () (a, b) m r
zip = zipWith (,)

zipWith :: Monad m => (a -> b -> c) -> Producer a m r -> Producer b m r -> Proxy x' x () c m r
zipWith combine lefts rights =
  withNext lefts $ \left moreLefts ->
    withNext rights $ \right moreRights ->
      Respond (combine left right) (\_ -> zipWith combine moreLefts moreRights)
  where
    withNext producer continue = M (either Pure (uncurry continue) <$> next producer)

-- | A value goes on downstream when the consumer asks for the one after it, or ends.
tee :: Monad m => Consumer a m r -> Pipe a a m r
tee = holding Nothing
  where
    holding held (Request _ resume) = each held >> Request () (\value -> holding (Just value) (resume value))
    holding held (M effect) = M (fmap (holding held) effect)
    holding held (Pure result) = result <$ each held
    holding _ (Respond impossible _) = closed impossible

generalize :: Monad m => Pipe a b m r -> x -> Proxy x a x b m r
generalize (Request _ resume) latest = Request latest (\value -> generalize (resume value) latest)
generalize (Respond value resume) _ = Respond value (generalize (resume ()))
generalize (M effect) latest = M (fmap (`generalize` latest) effect)
generalize (Pure result) _ = Pure result
