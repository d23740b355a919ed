module Main where

data Light = red | amber | green
  deriving Show

next :: Light -> Light
next l = l

main = print (next red)
