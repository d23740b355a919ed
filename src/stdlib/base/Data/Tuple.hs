{-# LANGUAGE NoImplicitPrelude #-}

-- | Working with pairs.
module Data.Tuple (Solo (..), fst, snd, curry, uncurry, swap) where

import GHC.Tuple.Prim

fst :: (a, b) -> a
fst (x, _) = x

snd :: (a, b) -> b
snd (_, y) = y

curry :: ((a, b) -> c) -> a -> b -> c
curry f x y = f (x, y)

uncurry :: (a -> b -> c) -> (a, b) -> c
uncurry f ~(x, y) = f x y
{-# INLINE uncurry #-}

swap :: (a, b) -> (b, a)
swap (x, y) = (y, x)
