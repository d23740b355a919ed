data Rose a = Rose a [Rose a] deriving Show

instance Functor (Rose a) where
  fmap f (Rose x ks) = Rose (f x) (map (fmap f) ks)

main :: IO ()
main = do
  print (fmap succ (Rose 1 [Rose 2 []]))
