data Tree a = Leaf | Node (Tree a) a (Tree a)

instance Foldable Tree where
  foldr _ z Leaf = z
  foldr f z (Node l x r) = foldr f (f x _rest) l

main :: IO ()
main = print (sum (Node Leaf 1 Leaf))
