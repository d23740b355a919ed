{-# LANGUAGE RebindableSyntax #-}
import Prelude (IO, pure)
f = if 1 then 2 else do { x <- f; f }

main :: IO ()
main = pure ()
