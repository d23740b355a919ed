class Container f where
  empty :: f a
  insert :: a -> f a -> f a

instance Container Maybe where
  empty = []
  insert x _ = x

main :: IO ()
main = pure ()
