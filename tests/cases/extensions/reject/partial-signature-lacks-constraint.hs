{-# LANGUAGE PartialTypeSignatures #-}
{-# OPTIONS_GHC -w #-}
describe :: Num a => a -> _
describe x = show (x + 1)
main = putStrLn (describe 1)
