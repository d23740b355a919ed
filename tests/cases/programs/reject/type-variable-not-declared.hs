module Main where

data Queue = Queue
  { front :: [a]
  , back :: [a]
  }

push x (Queue f b) = Queue f (x : b)

main = print (back (push 1 (Queue [] [])))
