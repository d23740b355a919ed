import qualified Data.Set as Set

newtype Bag a = Bag (Set.Set a) deriving Show

instance Functor Bag where
  fmap f (Bag s) = Bag (Set.map f s)

main :: IO ()
main = print (fmap even (Bag (Set.fromList [1, 2, 3 :: Int])))
