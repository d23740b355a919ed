{-# LANGUAGE GADTs #-}
pairs :: Int -> ((Int, Char), (Int, Bool))
pairs n = (tag 'x', tag True)
  where
    tag v = (n, v)

main = pure ()
