-- | Loops whose conditions are actions. A name that ends in a prime collects into any 'MonadPlus',
-- and one that ends in an underscore collects nothing.
module Control.Monad.Loops
  ( whileM, whileM', whileM_
  , untilM, untilM', untilM_
  , whileJust, whileJust', whileJust_, untilJust
  , iterateWhile, iterateUntil, iterateUntilM, iterateM_
  , unfoldM, unfoldM', unfoldM_, unfoldWhileM, unfoldWhileM', unfoldrM, unfoldrM'
  , concatM, andM, orM, anyM, allM, anyPM, allPM
  , takeWhileM, dropWhileM, trimM, firstM
  , minimaByM, minimaOnM, minimaOnByM, maximaByM, maximaOnM, maximaOnByM
  , minimumByM, minimumOnM, minimumOnByM, maximumByM, maximumOnM, maximumOnByM
  , forkMapM, forkMapM_, forkMapM__
  ) where

import Control.Concurrent (forkIO, newEmptyMVar, putMVar, takeMVar)
import Control.Exception (SomeException, try)
import Control.Monad (MonadPlus (..), foldM, forM, void, (>=>))
import Data.Maybe (listToMaybe)

infixr 0 `untilM`, `untilM'`, `untilM_`, `iterateUntilM`

ifM :: Monad m => m Bool -> m a -> m a -> m a
ifM condition yes no = condition >>= \holds -> if holds then yes else no

-- | Puts an item before those that the rest of a loop collects.
before :: (Monad m, MonadPlus f) => a -> m (f a) -> m (f a)
before item rest = rest >>= return . mplus (return item)

whileM :: Monad m => m Bool -> m a -> m [a]
whileM = whileM'

whileM' :: (Monad m, MonadPlus f) => m Bool -> m a -> m (f a)
whileM' condition body = loop
  where
    loop = ifM condition (body >>= (`before` loop)) (return mzero)

whileM_ :: Monad m => m Bool -> m a -> m ()
whileM_ condition body = loop
  where
    loop = ifM condition (body >> loop) (return ())

untilM :: Monad m => m a -> m Bool -> m [a]
untilM = untilM'

untilM' :: (Monad m, MonadPlus f) => m a -> m Bool -> m (f a)
untilM' body finished = body >>= (`before` whileM' (not <$> finished) body)

untilM_ :: Monad m => m a -> m Bool -> m ()
untilM_ body finished = body >> whileM_ (not <$> finished) body

whileJust :: Monad m => m (Maybe a) -> (a -> m b) -> m [b]
whileJust = whileJust'

whileJust' :: (Monad m, MonadPlus f) => m (Maybe a) -> (a -> m b) -> m (f b)
whileJust' next body = loop
  where
    loop = next >>= maybe (return mzero) (body >=> (`before` loop))

whileJust_ :: Monad m => m (Maybe a) -> (a -> m b) -> m ()
whileJust_ next body = loop
  where
    loop = next >>= maybe (return ()) (\item -> body item >> loop)

untilJust :: Monad m => m (Maybe a) -> m a
untilJust attempt = attempt >>= maybe (untilJust attempt) return

iterateWhile, iterateUntil :: Monad m => (a -> Bool) -> m a -> m a
iterateWhile again = iterateUntil (not . again)
iterateUntil finished action = action >>= iterateUntilM finished (const action)

iterateUntilM :: Monad m => (a -> Bool) -> (a -> m a) -> a -> m a
iterateUntilM finished step = loop
  where
    loop value = if finished value then return value else step value >>= loop

iterateM_ :: Monad m => (a -> m a) -> a -> m b
iterateM_ step value = step value >>= iterateM_ step

unfoldM :: Monad m => m (Maybe a) -> m [a]
unfoldM = unfoldM'

unfoldM' :: (Monad m, MonadPlus f) => m (Maybe a) -> m (f a)
unfoldM' next = whileJust' next return

unfoldM_ :: Monad m => m (Maybe a) -> m ()
unfoldM_ next = whileJust_ next return

unfoldWhileM :: Monad m => (a -> Bool) -> m a -> m [a]
unfoldWhileM = unfoldWhileM'

unfoldWhileM' :: (Monad m, MonadPlus f) => (a -> Bool) -> m a -> m (f a)
unfoldWhileM' keep next = unfoldM' ((\item -> if keep item then Just item else Nothing) <$> next)

unfoldrM :: Monad m => (a -> m (Maybe (b, a))) -> a -> m [b]
unfoldrM = unfoldrM'

unfoldrM' :: (Monad m, MonadPlus f) => (a -> m (Maybe (b, a))) -> a -> m (f b)
unfoldrM' step = loop
  where
    loop seed = step seed >>= maybe (return mzero) (\(item, next) -> item `before` loop next)

concatM :: Monad m => [a -> m a] -> a -> m a
concatM = foldr (>=>) return

-- Tests that stop at the first answer that settles them

andM, orM :: Monad m => [m Bool] -> m Bool
andM = allM id
orM = anyM id

allM, anyM :: Monad m => (a -> m Bool) -> [a] -> m Bool
allM test = foldr (\item rest -> ifM (test item) rest (return False)) (return True)
anyM test = foldr (\item rest -> ifM (test item) (return True) rest) (return False)

allPM, anyPM :: Monad m => [a -> m Bool] -> a -> m Bool
allPM tests item = allM ($ item) tests
anyPM tests item = anyM ($ item) tests

takeWhileM, dropWhileM, trimM :: Monad m => (a -> m Bool) -> [a] -> m [a]
takeWhileM test = foldr (\item rest -> ifM (test item) (item `before` rest) (return [])) (return [])
dropWhileM _ [] = return []
dropWhileM test items@(item : rest) = ifM (test item) (dropWhileM test rest) (return items)
trimM test = dropWhileM test >=> fmap reverse . dropWhileM test . reverse

firstM :: Monad m => (a -> m Bool) -> [a] -> m (Maybe a)
firstM test = foldr (\item rest -> ifM (test item) (return (Just item)) rest) (return Nothing)

-- Extremes. Ties stay in their order, and the first of them is the minimum or maximum.

minimaOnByM, maximaOnByM :: Monad m => (a -> m b) -> (b -> b -> m Ordering) -> [a] -> m [a]
minimaOnByM _ _ [] = return []
minimaOnByM keyOf order (first : rest) = do
  firstKey <- keyOf first
  reverse . snd <$> foldM consider (firstKey, [first]) rest
  where
    consider (least, ties) item = do
      key <- keyOf item
      outcome <- order least key
      return $ case outcome of
        LT -> (least, ties)
        EQ -> (least, item : ties)
        GT -> (key, [item])
maximaOnByM keyOf order = minimaOnByM keyOf (flip order)

minimaByM, maximaByM :: Monad m => (a -> a -> m Ordering) -> [a] -> m [a]
minimaByM = minimaOnByM return
maximaByM = maximaOnByM return

minimaOnM, maximaOnM :: (Monad m, Ord b) => (a -> m b) -> [a] -> m [a]
minimaOnM keyOf = minimaOnByM keyOf (\x y -> return (compare x y))
maximaOnM keyOf = maximaOnByM keyOf (\x y -> return (compare x y))

minimumOnByM, maximumOnByM :: Monad m => (a -> m b) -> (b -> b -> m Ordering) -> [a] -> m (Maybe a)
minimumOnByM keyOf order = fmap listToMaybe . minimaOnByM keyOf order
maximumOnByM keyOf order = fmap listToMaybe . maximaOnByM keyOf order

minimumByM, maximumByM :: Monad m => (a -> a -> m Ordering) -> [a] -> m (Maybe a)
minimumByM = minimumOnByM return
maximumByM = maximumOnByM return

minimumOnM, maximumOnM :: (Monad m, Ord b) => (a -> m b) -> [a] -> m (Maybe a)
minimumOnM keyOf = fmap listToMaybe . minimaOnM keyOf
maximumOnM keyOf = fmap listToMaybe . maximaOnM keyOf

-- A thread for each item. All three wait for every thread.

forkMapM :: (a -> IO b) -> [a] -> IO [Either SomeException b]
forkMapM action items = do
  outcomes <- forM items $ \item -> do
    outcome <- newEmptyMVar
    _ <- forkIO (try (action item) >>= putMVar outcome)
    return outcome
  mapM takeMVar outcomes

forkMapM_ :: (a -> IO b) -> [a] -> IO [Maybe SomeException]
forkMapM_ action = fmap (map (either Just (const Nothing))) . forkMapM action

forkMapM__ :: (a -> IO b) -> [a] -> IO ()
forkMapM__ action = void . forkMapM action
