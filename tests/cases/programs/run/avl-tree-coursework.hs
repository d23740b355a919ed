-- Assignment 4: balanced trees
module Main (main) where

import Data.Foldable (toList, foldl')

data AVL a = Nil | Node Int (AVL a) a (AVL a) deriving (Functor, Foldable, Traversable)

height :: AVL a -> Int
height Nil = 0
height (Node h _ _ _) = h

node :: AVL a -> a -> AVL a -> AVL a
node l x r = Node (1 + max (height l) (height r)) l x r

balance :: AVL a -> a -> AVL a -> AVL a
balance l x r
  | d > 1, Node _ a y b <- l, height a >= height b = node a y (node b x r)
  | d > 1, Node _ a y (Node _ b z c) <- l = node (node a y b) z (node c x r)
  | d < -1, Node _ a y b <- r, height b >= height a = node (node l x a) y b
  | d < -1, Node _ (Node _ a z b) y c <- r = node (node l x a) z (node b y c)
  | otherwise = node l x r
  where d = height l - height r

insert :: Ord a => a -> AVL a -> AVL a
insert x Nil = node Nil x Nil
insert x t@(Node _ l y r) = case compare x y of
  LT -> balance (insert x l) y r
  GT -> balance l y (insert x r)
  EQ -> t

draw :: Show a => AVL a -> [String]
draw Nil = []
draw (Node _ l x r) = map ("    " ++) (draw r) ++ [show x] ++ map ("    " ++) (draw l)

main :: IO ()
main = do
  let t = foldl' (flip insert) Nil [41, 20, 65, 11, 29, 26, 23, 50, 55, 70 :: Int]
  putStr (unlines (draw t))
  print (toList t, length t, maximum t, 26 `elem` t)
  print (height (foldr insert Nil [1 .. 5000 :: Int]))
  print (toList <$> traverse (\x -> if x > 11 then Right x else Left x) t)
