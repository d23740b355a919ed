{-# LANGUAGE DuplicateRecordFields #-}
data A = A {x :: Int}
data B = B {x :: Bool}
main = print (x (A 1))
