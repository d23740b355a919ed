{-# LANGUAGE NoImplicitPrelude #-}

-- | A value of one of two types.
module Data.Either
  ( Either (..), either, lefts, rights, partitionEithers, isLeft, isRight, fromLeft, fromRight
  ) where

import GHC.Base
import GHC.Num
import GHC.Read
import GHC.Show

data Either a b = Left a | Right b
  deriving (Eq, Ord, Read, Show)

instance Functor (Either a) where
  fmap _ (Left problem) = Left problem
  fmap f (Right x) = Right (f x)

instance Applicative (Either e) where
  pure = Right
  (<*>) = ap
  liftA2 = liftM2
  (*>) = (>>)

instance Monad (Either e) where
  Left problem >>= _ = Left problem
  Right x >>= next = next x
  {-# INLINE (>>=) #-}

instance Semigroup (Either a b) where
  Left _ <> fallback = fallback
  found <> _ = found
  stimes n x = if n <= 0 then errorWithoutStackTrace "stimes: positive multiplier expected" else x

either :: (a -> c) -> (b -> c) -> Either a b -> c
either onLeft _ (Left x) = onLeft x
either _ onRight (Right y) = onRight y
{-# INLINE either #-}

lefts :: [Either a b] -> [a]
lefts choices = [x | Left x <- choices]

rights :: [Either a b] -> [b]
rights choices = [y | Right y <- choices]

partitionEithers :: [Either a b] -> ([a], [b])
partitionEithers [] = ([], [])
partitionEithers choices@(first : _) = first `seq` (lefts choices, rights choices)

isLeft, isRight :: Either a b -> Bool
isLeft choice = either (const True) (const False) choice
isRight choice = either (const False) (const True) choice

fromLeft :: a -> Either a b -> a
fromLeft fallback choice = either id (const fallback) choice

fromRight :: b -> Either a b -> b
fromRight fallback choice = either (const fallback) id choice
