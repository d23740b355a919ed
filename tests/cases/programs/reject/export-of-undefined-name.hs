module Main
  ( main
  , Stack (..)
  , push
  , peek
  ) where

newtype Stack a = Stack [a] deriving Show

push :: a -> Stack a -> Stack a
push x (Stack xs) = Stack (x : xs)

main :: IO ()
main = print (push 'a' (Stack []))
