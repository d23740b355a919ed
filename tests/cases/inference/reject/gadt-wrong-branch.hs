{-# LANGUAGE GADTs #-}
data T a where
  I :: Int -> T Int
  B :: Bool -> T Bool

value :: T a -> a
value (I n) = n
value (B b) = 'b'

main = pure ()
