data Tree = Leaf | Node Tree a Tree

main :: IO ()
main = pure ()
