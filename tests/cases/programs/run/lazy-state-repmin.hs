import Control.Monad.State.Lazy
import Control.Monad.Writer.Lazy
import Control.Monad
import qualified Control.Monad.ST.Lazy as L
import Data.STRef.Lazy

data Tree a = Tip a | Tree a :^: Tree a deriving (Show, Functor, Foldable, Traversable)
infixr 5 :^:

repmin :: Ord a => Tree a -> Tree a
repmin t = t' where
  (t', m) = go t
  go (Tip a) = (Tip m, a)
  go (l :^: r) = let (l', a) = go l; (r', b) = go r in (l' :^: r', min a b)

naturals :: [Int]
naturals = evalState (sequence (repeat (state (\n -> (n, n + 1))))) 0

chatter :: Int -> Writer [Int] ()
chatter n = tell [n] >> chatter (if even n then n `div` 2 else 3 * n + 1)

tribs :: [Integer]
tribs = L.runST $ do
  r <- newSTRef (0, 0, 1)
  let loop = do
        (a, b, c) <- readSTRef r
        writeSTRef r (b, c, a + b + c)
        (a :) <$> loop
  loop

main :: IO ()
main = do
  let t = (Tip 4 :^: Tip (-2)) :^: Tip 9 :^: Tip 7
  print (repmin t)
  print (evalState (traverse (\x -> state (\(c : cs) -> ((c, x), cs))) t) ['a' ..])
  print (take 5 naturals)
  print (take 12 (execWriter (chatter 6)))
  print (take 12 tribs)
  print (evalState (undefined >> put 1 >> get) 0)
