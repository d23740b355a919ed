{-# LANGUAGE InstanceSigs #-}
import Data.List (unfoldr, sort, minimumBy, deleteBy)
import Data.Function (on)

class PriorityQueue q where
  empty  :: q a
  push   :: Ord a => a -> q a -> q a
  pop    :: Ord a => q a -> Maybe (a, q a)
  drain  :: Ord a => q a -> [a]
  drain = unfoldr pop

data Tree a = Tree { rank :: Int, root :: a, kids :: [Tree a] }
newtype Binomial a = Binomial [Tree a]

carry :: Ord a => Tree a -> [Tree a] -> [Tree a]
carry t (u : us)
  | rank t > rank u = u : carry t us
  | rank t == rank u = carry (if root t <= root u then link t u else link u t) us
  where link a b = a { rank = rank a + 1, kids = b : kids a }
carry t us = t : us

instance PriorityQueue Binomial where
  empty = Binomial []
  push x (Binomial ts) = Binomial (carry (Tree 0 x []) ts)
  pop :: Ord a => Binomial a -> Maybe (a, Binomial a)
  pop (Binomial []) = Nothing
  pop (Binomial ts) = Just (root m, Binomial (foldr carry (deleteBy ((==) `on` rank) m ts) (kids m)))
    where m = minimumBy (compare `on` root) ts

instance PriorityQueue [] where
  empty = []
  push = (:)
  pop xs = case sort xs of { [] -> Nothing; y : ys -> Just (y, ys) }
  drain = sort

schedule :: PriorityQueue q => q (Int, Int, String) -> [(Int, String)]
schedule = unfoldr (fmap again . pop)
  where again ((t, every, job), q) = ((t, job), push (t + every, every, job) q)

main :: IO ()
main = do
  let xs = take 500 (iterate (\x -> x * 48271 `mod` 2147483647) (1 :: Int))
      h@(Binomial ts) = foldr push empty xs
      jobs :: PriorityQueue q => q (Int, Int, String)
      jobs = foldr push empty [(0, 3, "poll"), (1, 5, "sync"), (2, 7, "gc")]
  print (map rank ts, take 3 (drain h), drain h == sort xs)
  print (take 10 (schedule (jobs @Binomial)))
  print (take 200 (schedule (jobs @Binomial)) == take 200 (schedule (jobs @[])))
