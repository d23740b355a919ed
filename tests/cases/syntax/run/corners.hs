{-# LANGUAGE BlockArguments, UnicodeSyntax, NegativeLiterals, NumDecimals, StrictData #-}
module Main (main, Pair (..),) where

import Control.Exception (SomeException, evaluate, try)
import Control.Monad (forM_, when,)
import Data.List qualified as L

data Pair = Pair Int ~Int

newtype Box = Box {unbox ∷ Int}

twice ∷ ∀ a. (a → a) → a → a
twice f = f . f

(f `on` g) x y = g x `f` g y

x : _ +++ ys = x : ys
[] +++ ys = ys

infixr 4 +++

main ∷ IO ()
main = do
  forM_ [1, 2] \n → when (n > 1) do print n
  print (abs -3, 1e3 ∷ Int, 0x1.8p1 ∷ Double, 0b1_01)
  print (twice (+ 1) 0, ((+) `on` unbox) (Box 1) (Box 2), "ab" +++ "c")
  print ("\SO\&H\1234\&5\^A" ++ "a\   \b", L.foldl' (flip (:)) [] ['\'', '"'])
  let {a = 1; b = 2}
  print (let c = a; d = b in c + d, [y | let y = a, y > 0], case a of 1 → 'x'; _ → 'y')
  if a > b
  then print a
  else print b
  forM_ [Pair undefined 1, Pair 1 undefined] \pair → do
    result ← try (evaluate pair)
    putStrLn case result of
      Left (_ ∷ SomeException) → "strict"
      Right _ → "lazy"
