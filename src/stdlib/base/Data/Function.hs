{-# LANGUAGE NoImplicitPrelude #-}

-- | Combinators on functions.
module Data.Function (id, const, (.), flip, ($), (&), on, fix, applyWhen) where

import GHC.Base

infixl 1 &
infixl 0 `on`

(&) :: a -> (a -> b) -> b
x & f = f x
{-# INLINE (&) #-}

on :: (b -> b -> c) -> (a -> b) -> a -> a -> c
on combine f = \x y -> combine (f x) (f y)
{-# INLINE on #-}

fix :: (a -> a) -> a
fix f = let result = f result in result
{-# INLINE fix #-}

applyWhen :: Bool -> (a -> a) -> a -> a
applyWhen condition f x = if condition then f x else x
