-- | Structures with two types of element that can be folded.
module Data.Bifoldable
  ( Bifoldable (..), bifoldr', bifoldr1, bifoldrM, bifoldl', bifoldl1, bifoldlM
  , bitraverse_, bifor_, bimapM_, biforM_, bimsum, bisequenceA_, bisequence_, biasum
  , biList, binull, bilength, bielem, bimaximum, biminimum, bisum, biproduct, biconcat, biconcatMap
  , biand, bior, biany, biall, bimaximumBy, biminimumBy, binotElem, bifind
  ) where

import Data.Foldable
import Data.Functor.Const
import Data.Semigroup.Internal
import GHC.Base (Alternative)

class Bifoldable p where
  bifold :: Monoid m => p m m -> m
  bifoldMap :: Monoid m => (a -> m) -> (b -> m) -> p a b -> m
  bifoldr :: (a -> c -> c) -> (b -> c -> c) -> c -> p a b -> c
  bifoldl :: (c -> a -> c) -> (c -> b -> c) -> c -> p a b -> c

  bifold = bifoldMap id id
  bifoldMap f g = bifoldr (mappend . f) (mappend . g) mempty
  bifoldr f g end structure = bifoldMap (Endo . f) (Endo . g) structure `appEndo` end
  bifoldl f g start structure =
    getDual (bifoldMap (Dual . Endo . flip f) (Dual . Endo . flip g) structure) `appEndo` start
  {-# MINIMAL bifoldr | bifoldMap #-}

instance Bifoldable (,) where
  bifoldMap f g ~(a, b) = f a `mappend` g b

instance Bifoldable ((,,) x) where
  bifoldMap f g ~(_, a, b) = f a `mappend` g b

instance Bifoldable ((,,,) x y) where
  bifoldMap f g ~(_, _, a, b) = f a `mappend` g b

instance Bifoldable ((,,,,) x1 x2 x3) where
  bifoldMap f g ~(_, _, _, a, b) = f a `mappend` g b

instance Bifoldable ((,,,,,) x1 x2 x3 x4) where
  bifoldMap f g ~(_, _, _, _, a, b) = f a `mappend` g b

instance Bifoldable ((,,,,,,) x1 x2 x3 x4 x5) where
  bifoldMap f g ~(_, _, _, _, _, a, b) = f a `mappend` g b

instance Bifoldable Either where
  bifoldMap = either

instance Bifoldable Const where
  bifoldMap f _ (Const x) = f x

-- | The elements in order, brought to one type. Most folds here are a list's fold over this.
elements :: Bifoldable t => (a -> c) -> (b -> c) -> t a b -> [c]
elements f g = bifoldr ((:) . f) ((:) . g) []

biList :: Bifoldable t => t a a -> [a]
biList = elements id id

-- | For the named function, which needs at least one element.
inhabited :: Bifoldable t => String -> t a a -> [a]
inhabited name structure = case biList structure of
  [] -> error (name ++ ": empty structure")
  xs -> xs

bifoldr' :: Bifoldable t => (a -> c -> c) -> (b -> c -> c) -> c -> t a b -> c
bifoldr' f g end = foldr' ($) end . elements f g

bifoldl' :: Bifoldable t => (a -> b -> a) -> (a -> c -> a) -> a -> t b c -> a
bifoldl' f g start = foldl' (flip ($)) start . elements (flip f) (flip g)

bifoldr1, bifoldl1 :: Bifoldable t => (a -> a -> a) -> t a a -> a
bifoldr1 step = foldr1 step . inhabited "bifoldr1"
bifoldl1 step = foldl1 step . inhabited "bifoldl1"

bifoldrM :: (Bifoldable t, Monad m) => (a -> c -> m c) -> (b -> c -> m c) -> c -> t a b -> m c
bifoldrM f g end = foldrM ($) end . elements f g

bifoldlM :: (Bifoldable t, Monad m) => (a -> b -> m a) -> (a -> c -> m a) -> a -> t b c -> m a
bifoldlM f g start = foldlM (flip ($)) start . elements (flip f) (flip g)

bitraverse_, bimapM_ :: (Bifoldable t, Applicative f) => (a -> f c) -> (b -> f d) -> t a b -> f ()
bitraverse_ f g = bifoldr (\a rest -> f a *> rest) (\b rest -> g b *> rest) (pure ())
bimapM_ = bitraverse_

bifor_, biforM_ :: (Bifoldable t, Applicative f) => t a b -> (a -> f c) -> (b -> f d) -> f ()
bifor_ structure f g = bitraverse_ f g structure
biforM_ = bifor_

bisequence_, bisequenceA_ :: (Bifoldable t, Applicative f) => t (f a) (f b) -> f ()
bisequence_ = bitraverse_ id id
bisequenceA_ = bisequence_

biasum, bimsum :: (Bifoldable t, Alternative f) => t (f a) (f a) -> f a
biasum = asum . biList
bimsum = biasum

binull :: Bifoldable t => t a b -> Bool
binull = null . elements (const ()) (const ())

bilength :: Bifoldable t => t a b -> Int
bilength = length . elements (const ()) (const ())

bielem, binotElem :: (Bifoldable t, Eq a) => a -> t a a -> Bool
bielem wanted = elem wanted . biList
binotElem unwanted = not . bielem unwanted

bimaximum, biminimum :: (Bifoldable t, Ord a) => t a a -> a
bimaximum = maximum . inhabited "bimaximum"
biminimum = minimum . inhabited "biminimum"

bimaximumBy, biminimumBy :: Bifoldable t => (a -> a -> Ordering) -> t a a -> a
bimaximumBy order = bifoldr1 (\x y -> if order x y == GT then x else y)
biminimumBy order = bifoldr1 (\x y -> if order x y == GT then y else x)

bisum, biproduct :: (Bifoldable t, Num a) => t a a -> a
bisum = sum . biList
biproduct = product . biList

biconcat :: Bifoldable t => t [a] [a] -> [a]
biconcat = bifold

biconcatMap :: Bifoldable t => (a -> [c]) -> (b -> [c]) -> t a b -> [c]
biconcatMap = bifoldMap

biand, bior :: Bifoldable t => t Bool Bool -> Bool
biand = and . biList
bior = or . biList

biany, biall :: Bifoldable t => (a -> Bool) -> (b -> Bool) -> t a b -> Bool
biany f g = or . elements f g
biall f g = and . elements f g

bifind :: Bifoldable t => (a -> Bool) -> t a a -> Maybe a
bifind test = find test . biList
