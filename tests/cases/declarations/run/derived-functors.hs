{-# LANGUAGE GADTs #-}
import Data.Foldable (toList)

data Shape f a
  = Leaf
  | Constant Int
  | Plain a Int a a
  | Nested [Maybe a] (f a)
  | Tupled (a, Int, (a, [a])) (Either String a)
  | Branch [Shape f a]
  deriving (Functor, Foldable, Traversable)

deriving instance (Show a, Show (f a)) => Show (Shape f a)

data Callback a = Callback (Int -> a) ((a -> Int) -> a) deriving (Functor)

data Stream a = a :> Stream a deriving (Functor, Foldable)

data Perfect a = Zero a | Succ (Perfect (a, a)) deriving (Show, Functor, Foldable, Traversable)

data Hidden a = forall b. Hidden b (b -> a)

deriving instance Functor Hidden

data Phantom a = Phantom deriving (Show, Functor, Foldable, Traversable)

type Table a = [(String, a)]

newtype Env a = Env (Table a) deriving (Show, Functor, Foldable, Traversable)

main :: IO ()
main = do
  let shape = Branch [Leaf, Constant 0, Plain 1 0 2 3, Nested [Just 4, Nothing] [5], Tupled (6, 0, (7, [8])) (Right 9)]
  print (fmap (* 2) shape, 'x' <$ shape)
  print (toList shape, sum shape, length shape, foldMap show shape, foldl (flip (:)) [] shape)
  print (traverse (\n -> ([n], negate n)) shape)
  let Callback direct indirect = fmap show (Callback (+ 1) (\measure -> measure 100))
  print (direct 1, indirect length)
  print (take 3 (toList (fmap (+ 1) (let ones = 1 :> ones in ones))))
  print (traverse (\c -> [c, succ c]) (Succ (Zero ('a', 'x'))))
  print (case fmap succ (Hidden "abc" length) of Hidden seed run -> run seed)
  print (traverse Just (fmap not Phantom), null Phantom, mapM (\n -> Just (n + 1)) (Env [("a", 1)]))
