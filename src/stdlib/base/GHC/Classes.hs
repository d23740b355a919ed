{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies, NoImplicitPrelude #-}

-- | Equality and ordering.
module GHC.Classes (Eq (..), Ord (..), IP (..), (&&), (||), not) where

import GHC.Tuple.Prim
import GHC.Types
import Thunkbook.Deriving.Tag ()
import Thunkbook.Scalar

infix 4 ==, /=, <, <=, >, >=
infixr 3 &&
infixr 2 ||

(&&), (||) :: Bool -> Bool -> Bool
x && y = if x then y else False
x || y = if x then True else y
{-# INLINE (&&) #-}
{-# INLINE (||) #-}

not :: Bool -> Bool
not x = if x then False else True
{-# INLINE not #-}

class Eq a where
  (==) :: a -> a -> Bool
  (/=) :: a -> a -> Bool

  x == y = not (x /= y)
  x /= y = not (x == y)
  {-# MINIMAL (==) | (/=) #-}

class Eq a => Ord a where
  compare :: a -> a -> Ordering
  (<) :: a -> a -> Bool
  (<=) :: a -> a -> Bool
  (>) :: a -> a -> Bool
  (>=) :: a -> a -> Bool
  max :: a -> a -> a
  min :: a -> a -> a

  compare x y = if x == y then EQ else if x <= y then LT else GT
  x < y = not (y <= x)
  x <= y = compare x y /= GT
  x > y = not (x <= y)
  x >= y = y <= x
  max x y = if x <= y then y else x
  min x y = if x <= y then x else y
  {-# MINIMAL compare | (<=) #-}

instance Eq Int where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Int where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance Eq Word where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Word where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance Eq Char where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Char where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance Eq Double where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Double where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance Eq Float where
  (==) = scalarEqual
  (/=) = scalarUnequal

instance Ord Float where
  compare = scalarCompare
  (<) = scalarLess
  (<=) = scalarAtMost
  (>) = scalarGreater
  (>=) = scalarAtLeast

instance Eq a => Eq [a] where
  (==) = equalLists

equalLists :: Eq a => [a] -> [a] -> Bool
equalLists [] [] = True
equalLists (x : xs) (y : ys) = x == y && equalLists xs ys
equalLists _ _ = False

instance Ord a => Ord [a] where
  compare = compareLists

compareLists :: Ord a => [a] -> [a] -> Ordering
compareLists [] [] = EQ
compareLists [] _ = LT
compareLists _ [] = GT
compareLists (x : xs) (y : ys) = case compare x y of
  EQ -> compareLists xs ys
  decided -> decided

deriving instance Eq Bool
deriving instance Ord Bool
deriving instance Eq Ordering
deriving instance Ord Ordering

deriving instance Eq ()
deriving instance Eq a => Eq (Solo a)
deriving instance (Eq a, Eq b) => Eq (a, b)
deriving instance (Eq a, Eq b, Eq c) => Eq (a, b, c)
deriving instance (Eq a, Eq b, Eq c, Eq d) => Eq (a, b, c, d)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e) => Eq (a, b, c, d, e)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f) => Eq (a, b, c, d, e, f)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g) => Eq (a, b, c, d, e, f, g)
deriving instance (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h) => Eq (a, b, c, d, e, f, g, h)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i) =>
  Eq (a, b, c, d, e, f, g, h, i)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j) =>
  Eq (a, b, c, d, e, f, g, h, i, j)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance
  (Eq a, Eq b, Eq c, Eq d, Eq e, Eq f, Eq g, Eq h, Eq i, Eq j, Eq k, Eq l, Eq m, Eq n, Eq o) =>
  Eq (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

deriving instance Ord ()
deriving instance Ord a => Ord (Solo a)
deriving instance (Ord a, Ord b) => Ord (a, b)
deriving instance (Ord a, Ord b, Ord c) => Ord (a, b, c)
deriving instance (Ord a, Ord b, Ord c, Ord d) => Ord (a, b, c, d)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e) => Ord (a, b, c, d, e)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f) => Ord (a, b, c, d, e, f)
deriving instance (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g) => Ord (a, b, c, d, e, f, g)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h) =>
  Ord (a, b, c, d, e, f, g, h)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i) =>
  Ord (a, b, c, d, e, f, g, h, i)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j) =>
  Ord (a, b, c, d, e, f, g, h, i, j)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k, l)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k, l, m)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
   Ord n) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
deriving instance
  (Ord a, Ord b, Ord c, Ord d, Ord e, Ord f, Ord g, Ord h, Ord i, Ord j, Ord k, Ord l, Ord m,
   Ord n, Ord o) =>
  Ord (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)

-- | The constraint @?x :: a@. It has no instances: only a binding of @?x@ gives it.
class IP x a | x -> a where
  ip :: a
