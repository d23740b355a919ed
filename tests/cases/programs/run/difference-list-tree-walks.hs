import Data.List (unfoldr)

newtype DList a = DList { unDL :: [a] -> [a] }

instance Semigroup (DList a) where DList f <> DList g = DList (f . g)
instance Monoid (DList a) where mempty = DList id

data Tree a = Tip | Bin { left :: Tree a, val :: a, right :: Tree a } deriving (Show, Eq)

foldT :: b -> (b -> a -> b -> b) -> Tree a -> b
foldT z _ Tip = z
foldT z f (Bin l x r) = f (foldT z f l) x (foldT z f r)

walk order = ($ []) . unDL . foldT mempty (\l x r -> mconcat (order l (DList (x :)) r))

preorder, inorder, postorder :: Tree a -> [a]
preorder = walk (\l x r -> [x, l, r])
inorder = walk (\l x r -> [l, x, r])
postorder = walk (\l x r -> [l, r, x])

levels :: Tree a -> [[a]]
levels t = unfoldr next [t]
  where next ts = case [b | b@Bin {} <- ts] of
          [] -> Nothing
          bs -> Just (map val bs, bs >>= sequence [left, right])

rebuild :: Eq a => [a] -> [a] -> Tree a
rebuild [] _ = Tip
rebuild (x : pre) ino = Bin (rebuild pl il) x (rebuild pr ir)
  where (il, _ : ir) = span (/= x) ino
        (pl, pr) = splitAt (length il) pre

main :: IO ()
main = do
  let t = rebuild "FBADCEGIH" "ABCDEFGHI"
      calkinWilf a b = Bin (calkinWilf a (a + b)) (a, b) (calkinWilf (a + b) b)
  mapM_ (putStrLn . ($ t)) [preorder, inorder, postorder]
  print (levels t, right (right t))
  putStr . unlines $ foldT [] (\l x r -> map ("  " ++) r ++ [[x]] ++ map ("  " ++) l) t
  print (take 3 (levels (calkinWilf 1 1)))
  print (sum (inorder (foldl (\acc x -> Bin acc x Tip) Tip [1 .. 50000])))
