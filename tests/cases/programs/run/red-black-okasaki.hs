module Main (main, RB, insert, member) where

import Control.Monad (guard)
import Data.Foldable (foldl', toList)

data Color = R | B deriving (Show, Eq)
data RB a = E | T !Color !(RB a) a !(RB a) deriving Show

instance Foldable RB where
  foldMap _ E = mempty
  foldMap f (T _ l x r) = foldMap f l <> f x <> foldMap f r

member :: Ord a => a -> RB a -> Bool
member _ E = False
member x (T _ l y r) = case compare x y of { LT -> member x l; EQ -> True; GT -> member x r }

insert :: Ord a => a -> RB a -> RB a
insert x t = T B a y b
  where
    T _ a y b = ins t
    ins E = T R E x E
    ins s@(T c l v r) | x < v = balance c (ins l) v r
                      | x > v = balance c l v (ins r)
                      | otherwise = s

balance :: Color -> RB a -> a -> RB a -> RB a
balance c l v r = case (c, l, v, r) of
    (B, T R (T R p i q) j s, k, u) -> red p i q j s k u
    (B, T R p i (T R q j s), k, u) -> red p i q j s k u
    (B, p, i, T R (T R q j s) k u) -> red p i q j s k u
    (B, p, i, T R q j (T R s k u)) -> red p i q j s k u
    _ -> T c l v r
  where red p i q j s k u = T R (T B p i q) j (T B s k u)

blackHeight :: RB a -> Maybe Int
blackHeight E = Just 1
blackHeight (T c l _ r) = do { a <- blackHeight l; b <- blackHeight r; guard (a == b); pure (a + fromEnum (c == B)) }

main :: IO ()
main = do
  let big = foldl' (flip insert) E [i * 7919 `mod` 2003 | i <- [1 .. 3000 :: Int]]
  print (foldr insert E [-2 .. 2])
  print (length big, sum big, minimum big, blackHeight big)
  print (map (`member` big) [0, 2002, 2003])
  putStrLn (toList (foldr insert E "the quick brown fox"))
  print (blackHeight (T B (T B E 'a' E) 'b' E))
