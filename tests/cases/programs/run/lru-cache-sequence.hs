{-# LANGUAGE OverloadedLists #-}
import Data.Sequence (Seq(..), (<|), (><))
import qualified Data.Sequence as Seq
import Data.Foldable
import Data.Traversable (mapAccumL)

data Outcome = Hit Int | Miss | Evict Char deriving (Show, Eq)

access :: Int -> Seq Char -> Char -> (Seq Char, Outcome)
access cap cache k = case Seq.elemIndexL k cache of
  Just i -> (k <| Seq.deleteAt i cache, Hit i)
  Nothing | rest :|> old <- cache, length cache == cap -> (k :<| rest, Evict old)
          | otherwise -> (k :<| cache, Miss)

rotate :: Int -> Seq a -> Seq a
rotate n s = let (a, b) = Seq.splitAt (n `mod` length s) s in b >< a

josephus :: Int -> Seq a -> Seq a
josephus _ Empty = []
josephus k s = let x :<| r = rotate (k - 1) s in x <| josephus k r

main :: IO ()
main = do
  let trace = Seq.fromList "abcabdeabfa"
  for_ ([2, 3, 4] :: [Int]) $ \cap -> print (mapAccumL (access cap) [] trace)
  print (josephus 3 [1 .. 10 :: Int])
  print (Seq.chunksOf 4 (Seq.sort trace))
  print (Seq.mapWithIndex replicate (Seq.adjust' succ 1 ['x', 'y', 'z']), trace Seq.!? 99)
  print (Seq.scanl (+) 0 (Seq.fromFunction 5 (^ (2 :: Int))))
