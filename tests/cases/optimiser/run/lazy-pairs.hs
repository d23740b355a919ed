-- The halves of a lazy pair may be forced in any order, or depend on each other.
import Control.Monad.State
import Data.List

data Tree = Leaf Int | Node Tree Tree deriving (Show)

withLeast :: Tree -> Tree
withLeast tree = result
  where
    (result, least) = go tree
    go (Leaf n) = (Leaf least, n)
    go (Node l r) = let (l', a) = go l; (r', b) = go r in (Node l' r', min a b)

halves :: [a] -> ([a], [a])
halves [] = ([], [])
halves (x : xs) = let (as, bs) = halves xs in (x : bs, as)

prefix :: Int -> [a] -> ([a], [a])
prefix n (x : xs) | n > 0 = let (taken, rest) = prefix (n - 1) xs in (x : taken, rest)
prefix _ xs = ([], xs)

main :: IO ()
main = do
  print (withLeast (Node (Leaf 5) (Node (Leaf 2) (Leaf 9))))
  let (odds, evens) = halves [1 :: Int ..]
  print (take 3 evens, take 3 odds, evens !! 50000, odds !! 70000)
  let (front, back) = prefix 100000 [1 :: Int ..]
  print (sum (take 10 front), head back, length front)
  let (short, long) = partition (< 3) (cycle [1 .. 5 :: Int])
  print (take 4 long, take 4 short)
  print (take 5 (evalState (mapM (\x -> state (\s -> (s + x, s + x))) [1 :: Int ..]) 0))
