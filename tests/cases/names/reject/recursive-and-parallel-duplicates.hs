{-# LANGUAGE RecursiveDo, ParallelListComp #-}
f = mdo { x <- f; x <- f; f }
g = [x | x <- [] | x <- []]
h = do { rec { y <- h } }

main :: IO ()
main = pure ()
