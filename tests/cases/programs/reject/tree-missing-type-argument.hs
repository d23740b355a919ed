data Tree a = Leaf | Node (Tree a) a (Tree a)

depth :: Tree -> Int
depth Leaf = 0
depth (Node l _ r) = 1 + max (depth l) (depth r)

main :: IO ()
main = print (depth (Node Leaf 'x' Leaf))
