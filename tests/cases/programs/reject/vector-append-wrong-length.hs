{-# LANGUAGE GADTs, DataKinds, TypeFamilies #-}
data N = Z | S N

data Vec n a where
  Nil :: Vec 'Z a
  Cons :: a -> Vec n a -> Vec ('S n) a

type family Plus a b where
  Plus 'Z b = b
  Plus ('S a) b = 'S (Plus a b)

append :: Vec n a -> Vec m a -> Vec (Plus n m) a
append Nil ys = ys
append (Cons x xs) ys = append xs (Cons x ys)

main :: IO ()
main = putStrLn "ok"
