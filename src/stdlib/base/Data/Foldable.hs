{-# LANGUAGE NoImplicitPrelude #-}

-- | Structures that can be folded to one value.
--
-- The instances for the wrappers of "Data.Monoid" and the like stand beside their types, which
-- keeps those modules out of what every program loads.
module Data.Foldable
  ( Foldable (..), foldrM, foldlM, traverse_, for_, sequenceA_, asum, mapM_, forM_, sequence_, msum
  , concat, concatMap, and, or, any, all, maximumBy, minimumBy, notElem, find
  ) where

import Data.Either
import Data.Maybe
import GHC.Base hiding (foldr)
import GHC.List qualified as List
import GHC.Num
import GHC.Tuple.Prim

infix 4 `elem`, `notElem`

class Foldable t where
  fold :: Monoid m => t m -> m
  foldMap :: Monoid m => (a -> m) -> t a -> m
  foldMap' :: Monoid m => (a -> m) -> t a -> m
  foldr :: (a -> b -> b) -> b -> t a -> b
  foldr' :: (a -> b -> b) -> b -> t a -> b
  foldl :: (b -> a -> b) -> b -> t a -> b
  foldl' :: (b -> a -> b) -> b -> t a -> b
  foldr1 :: (a -> a -> a) -> t a -> a
  foldl1 :: (a -> a -> a) -> t a -> a
  toList :: t a -> [a]
  null :: t a -> Bool
  length :: t a -> Int
  elem :: Eq a => a -> t a -> Bool
  maximum :: Ord a => t a -> a
  minimum :: Ord a => t a -> a
  sum :: Num a => t a -> a
  product :: Num a => t a -> a

  fold = foldMap id
  foldMap f = foldr (\x rest -> f x `mappend` rest) mempty
  foldMap' f = foldl' (\total x -> total <> f x) mempty
  foldr step end structure = runRightward (foldMap (Rightward . step) structure) end
  foldr' step end structure = List.foldr' step end (toList structure)
  foldl step start structure = runLeftward (foldMap (Leftward . flip step) structure) start
  foldl' step start structure = List.foldl' step start (toList structure)
  foldr1 step = nonEmpty "foldr1" (\x xs -> List.foldr1 step (x : xs))
  foldl1 step = fromMaybe (emptyStructure "foldl1") . foldl (\total x -> Just (maybe x (`step` x) total)) Nothing
  toList = foldr (:) []
  null = foldr (\_ _ -> False) True
  length = foldl' (\count _ -> count + 1) 0
  elem wanted = any (== wanted)
  maximum = nonEmpty "maximum" (List.foldl' (\best x -> if best >= x then best else x))
  minimum = nonEmpty "minimum" (List.foldl' (\best x -> if best <= x then best else x))
  sum = foldl' (+) 0
  product = foldl' (*) 1
  {-# MINIMAL foldMap | foldr #-}

-- | The steps of a right fold, composed.
newtype Rightward b = Rightward {runRightward :: b -> b}

instance Semigroup (Rightward b) where
  Rightward f <> Rightward g = Rightward (f . g)

instance Monoid (Rightward b) where
  mempty = Rightward id

-- | The steps of a left fold, composed.
newtype Leftward b = Leftward {runLeftward :: b -> b}

instance Semigroup (Leftward b) where
  Leftward f <> Leftward g = Leftward (g . f)

instance Monoid (Leftward b) where
  mempty = Leftward id

-- | Passes on the first element and the others, for the named function that needs at least one.
nonEmpty :: Foldable t => String -> (a -> [a] -> b) -> t a -> b
nonEmpty name use structure = case toList structure of
  [] -> emptyStructure name
  x : xs -> use x xs
{-# INLINE nonEmpty #-}

emptyStructure :: String -> a
emptyStructure name = errorWithoutStackTrace (name ++ ": empty structure")

instance Foldable [] where
  fold = mconcat
  foldMap f = mconcat . map f
  foldr = List.foldr
  foldr' = List.foldr'
  foldl = List.foldl
  foldl' = List.foldl'
  foldr1 = List.foldr1
  foldl1 = List.foldl1
  toList = id
  null = List.null
  length = List.length
  elem = List.elem
  maximum = List.maximum
  minimum = List.minimum
  sum = List.sum
  product = List.product

instance Foldable Maybe where
  foldMap = maybe mempty
  foldr step end = maybe end (`step` end)
  foldl step start = maybe start (step start)

instance Foldable NonEmpty where
  fold ~(x :| xs) = x `mappend` fold xs
  foldMap f ~(x :| xs) = f x `mappend` foldMap f xs
  foldr step end ~(x :| xs) = step x (List.foldr step end xs)
  toList ~(x :| xs) = x : xs

instance Foldable (Either a) where
  foldMap = either (const mempty)
  foldr step end = either (const end) (`step` end)

instance Foldable Solo where
  foldMap f (MkSolo x) = f x

instance Foldable ((,) a) where
  foldMap f (_, x) = f x
  foldr step end (_, x) = step x end
  length _ = 1
  null _ = False

-- Folds with effects

foldrM :: (Foldable t, Monad m) => (a -> b -> m b) -> b -> t a -> m b
foldrM step end structure = foldlM (flip step) end (foldl (flip (:)) [] structure)

foldlM :: (Foldable t, Monad m) => (b -> a -> m b) -> b -> t a -> m b
foldlM step start structure = go start (toList structure)
  where
    go total [] = return total
    go total (x : xs) = step total x >>= \next -> go next xs
{-# INLINE foldlM #-}

traverse_ :: (Foldable t, Applicative f) => (a -> f b) -> t a -> f ()
traverse_ f = foldr (\x rest -> f x *> rest) (pure ())
{-# INLINE traverse_ #-}

for_ :: (Foldable t, Applicative f) => t a -> (a -> f b) -> f ()
for_ structure f = traverse_ f structure
{-# INLINE for_ #-}

mapM_ :: (Foldable t, Monad m) => (a -> m b) -> t a -> m ()
mapM_ f = foldr (\x rest -> f x >> rest) (return ())
{-# INLINE mapM_ #-}

forM_ :: (Foldable t, Monad m) => t a -> (a -> m b) -> m ()
forM_ structure f = mapM_ f structure
{-# INLINE forM_ #-}

sequenceA_ :: (Foldable t, Applicative f) => t (f a) -> f ()
sequenceA_ = traverse_ id

sequence_ :: (Foldable t, Monad m) => t (m a) -> m ()
sequence_ = mapM_ id
{-# INLINE sequence_ #-}

asum :: (Foldable t, Alternative f) => t (f a) -> f a
asum = foldr (<|>) empty

msum :: (Foldable t, MonadPlus m) => t (m a) -> m a
msum = asum

-- Particular folds

concat :: Foldable t => t [a] -> [a]
concat lists = List.concat (toList lists)
{-# INLINE concat #-}

concatMap :: Foldable t => (a -> [b]) -> t a -> [b]
concatMap f structure = List.concatMap f (toList structure)
{-# INLINE concatMap #-}

and, or :: Foldable t => t Bool -> Bool
and = all id
or = any id
{-# INLINE and #-}
{-# INLINE or #-}

any, all :: Foldable t => (a -> Bool) -> t a -> Bool
any test = foldr (\x rest -> test x || rest) False
all test = foldr (\x rest -> test x && rest) True
{-# INLINE any #-}
{-# INLINE all #-}

-- | Of equal elements, 'maximumBy' takes the last and 'minimumBy' the first.
maximumBy, minimumBy :: Foldable t => (a -> a -> Ordering) -> t a -> a
maximumBy order = nonEmpty "maximumBy" (choosing (\best x -> order best x == GT))
minimumBy order = nonEmpty "minimumBy" (choosing (\best x -> order best x /= GT))

choosing :: (a -> a -> Bool) -> a -> [a] -> a
choosing _ best [] = best
choosing keeps best (x : xs) = if keeps best x then choosing keeps best xs else choosing keeps x xs

notElem :: (Foldable t, Eq a) => a -> t a -> Bool
notElem unwanted structure = not (unwanted `elem` structure)
{-# INLINE notElem #-}

find :: Foldable t => (a -> Bool) -> t a -> Maybe a
find test = foldr (\x rest -> if test x then Just x else rest) Nothing
{-# INLINE find #-}
