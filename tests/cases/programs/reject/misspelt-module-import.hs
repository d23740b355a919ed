module Main where

import Data.List (sortOn)
import Data.Maps (fromListWith, toList)

histogram :: String -> [(Char, Int)]
histogram s = sortOn snd (toList (fromListWith (+) [(c, 1) | c <- s]))

main :: IO ()
main = print (histogram "hello")
