data Tree a = Leaf | Node (Tree a) a (Tree a)

size :: Tree a -> Int
size Lead = 0
size (Nod l _ r) = size l + 1 + size r

main :: IO ()
main = pure ()
