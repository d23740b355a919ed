{-# LANGUAGE LambdaCase #-}
{-# LANGUAGE OverloadedString #-}
module Main where

import qualified Data.Text.IO as T

main :: IO ()
main = T.putStrLn "hello"
