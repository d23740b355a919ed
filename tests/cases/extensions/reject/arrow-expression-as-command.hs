{-# LANGUAGE Arrows #-}
two = proc n -> n
main = pure ()
