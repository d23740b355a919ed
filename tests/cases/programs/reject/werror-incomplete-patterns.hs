{-# OPTIONS_GHC -Wall -Werror #-}
module Main (main) where

data Plan = Free | Pro | Enterprise

seats :: Plan -> Int
seats Free = 1
seats Pro = 10

main :: IO ()
main = mapM_ (print . seats) [Free, Pro, Enterprise]
