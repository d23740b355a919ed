{-# LANGUAGE Arrows #-}
scale :: Int -> Int
scale = proc n -> (* n) -< 2
main = pure ()
