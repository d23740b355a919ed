import qualified Data.IntSet as IS

class Container c where
  type Elem c
  insert :: Elem c -> c -> c

instance Container IS.IntSet where
  type Elem IS.IntSet = Int
  insert = IS.insert

main :: IO ()
main = print (insert 1 IS.empty)
