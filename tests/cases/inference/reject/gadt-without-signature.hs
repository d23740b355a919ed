{-# LANGUAGE GADTs #-}
data T a where
  I :: Int -> T Int
  B :: Bool -> T Bool

size (I n) = 'i'
size (B b) = 'b'

main = pure ()
