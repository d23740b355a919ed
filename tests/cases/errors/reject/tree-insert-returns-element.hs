data Tree a = Leaf | Node (Tree a) a (Tree a)

insert :: Ord a => a -> Tree a -> Tree a
insert x Leaf = x
insert x (Node l v r)
  | x < v = Node (insert x l) v r
  | otherwise = insert r x

main :: IO ()
main = pure ()
