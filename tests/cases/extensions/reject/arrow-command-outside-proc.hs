{-# LANGUAGE Arrows #-}
two = succ -< 1
main = pure ()
