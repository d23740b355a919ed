{-# LANGUAGE GADTs #-}
-- Copies for dictionaries and for extra arguments, where either could go on for ever or go wrong.
data Nested a = Flat a | Deeper (Nested (a, a))

describe :: Show a => Nested a -> String
describe (Flat a) = show a
describe (Deeper inner) = '>' : describe inner

grow :: Int -> a -> Nested a
grow 0 a = Flat a
grow n a = Deeper (grow (n - 1) (a, a))

data Expr a where
  Number :: Int -> Expr Int
  Successor :: Expr (Int -> Int)
  Apply :: Expr (a -> b) -> Expr a -> Expr b

value :: Expr a -> a
value (Number n) = n
value Successor = (+ 1)
value (Apply f x) = value f (value x)

newtype Self a = Self (Self a -> a)

fixed :: (a -> a) -> a
fixed f = half (Self half) where half self@(Self run) = f (run self)

layers :: Int -> Int -> Integer
layers 0 = const 1
layers n = \i -> table !! i + table !! (i + 1) where table = map (layers (n - 1)) [0 ..]

both :: (Int, Double)
both = (total [1, 2], total [0.5, 2])
  where
    total [] = 0
    total (x : xs) = x + total xs

main :: IO ()
main = do
  putStrLn (describe (grow 5 ()))
  print (value (Apply Successor (Apply Successor (Number 1))), value (Number 3))
  print (fixed (\again n -> if n == 0 then 1 else n * again (n - 1)) (10 :: Int))
  print (layers 80 0, both)
  print [case x of 0 -> 1 / x; _ -> x | x <- [0, -0, 1 :: Double]]
