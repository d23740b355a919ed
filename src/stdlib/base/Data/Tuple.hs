{-# LANGUAGE NoImplicitPrelude #-}
{-# LANGUAGE PatternSynonyms #-}

-- | Working with pairs.
module Data.Tuple (Solo (.., Solo), fst, snd, curry, uncurry, swap) where

import GHC.Tuple.Prim

pattern Solo :: a -> Solo a
pattern Solo x = MkSolo x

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
