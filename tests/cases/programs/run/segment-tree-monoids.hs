import Data.Monoid
import Data.Semigroup (Max(..))

data Seg m = Leaf m | Branch Int m (Seg m) (Seg m)

size (Leaf _) = 1
size (Branch n _ _ _) = n
summary (Leaf m) = m
summary (Branch _ m _ _) = m

branch l r = Branch (size l + size r) (summary l <> summary r) l r

build :: Semigroup m => [m] -> Seg m
build [x] = Leaf x
build xs = uncurry branch . both build $ splitAt (length xs `div` 2) xs
  where both f (a, b) = (f a, f b)

query :: Monoid m => Int -> Int -> Seg m -> m
query i j t | j <= 0 || i >= size t = mempty
            | i <= 0 && j >= size t = summary t
query i j (Branch _ _ l r) = query i j l <> query (i - size l) (j - size l) r

set :: Semigroup m => Int -> m -> Seg m -> Seg m
set _ x (Leaf _) = Leaf x
set i x (Branch _ _ l r) | i < size l = branch (set i x l) r
                         | otherwise = branch l (set (i - size l) x r)

-- unmatched closing and opening brackets
data Bal = Bal !Int !Int deriving (Eq, Show)
instance Semigroup Bal where
  Bal a b <> Bal c d = let m = min b c in Bal (a + c - m) (b + d - m)
instance Monoid Bal where mempty = Bal 0 0

main = do
  let t = build [(Sum x, Just (Max x)) | x <- [5, -2, 9, 4, -7, 3, 8]]
  mapM_ (\(i, j) -> print (query i j t)) [(0, 7), (3, 6), (4, 4)]
  print (summary (set 2 (Sum 0, Nothing) t))
  let b = build [if c == '(' then Bal 0 1 else Bal 1 0 | c <- "(()())((()))"]
  print [(i, j) | i <- [0 .. 11], j <- [i + 2 .. 12], query i j b == mempty]
  print (summary (set 0 (Bal 1 0) b))
