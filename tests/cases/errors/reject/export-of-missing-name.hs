module Main (main, helper) where

main :: IO ()
main = pure ()
