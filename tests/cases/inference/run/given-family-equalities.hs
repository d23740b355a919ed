{-# LANGUAGE TypeFamilies #-}
class Container f where
  type Element f
  empty :: f
  insert :: Element f -> f -> f
  items :: f -> [Element f]

instance Container [a] where
  type Element [a] = a
  empty = []
  insert = (:)
  items = id

total :: (Container f, Element f ~ Int) => f -> Int
total = sum . items

copy :: (Container f, Container g, Element f ~ Element g) => f -> g
copy = foldr insert empty . items

twice x c = insert x (insert x c)

shown c = map show (items c)

main :: IO ()
main = do
  print (total [1, 2, 3])
  putStrLn (copy "abc")
  print (twice 'a' "b", shown [True])
