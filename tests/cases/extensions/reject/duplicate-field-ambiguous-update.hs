{-# LANGUAGE DuplicateRecordFields #-}
data A = A {x :: Int}
data B = B {x :: Bool}
change r = r {x = True}
main = pure ()
