module Main where

import Data.List (sort)

median :: [Int] -> Int
median xs = sort xs !! (length xs `div` 2)

import Text.Printf (printf)

main :: IO ()
main = printf "%d\n" (median [5, 1, 3])
