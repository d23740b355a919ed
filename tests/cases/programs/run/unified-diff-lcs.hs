module Main where

import Data.Array
import Data.Function (on)
import Data.List (groupBy)

data Edit a = Keep a | Del a | Ins a deriving (Show, Functor)

diff :: Eq a => [a] -> [a] -> [Edit a]
diff xs ys = walk 0 0
  where
    (n, m) = (length xs, length ys)
    a = listArray (0, n - 1) xs
    b = listArray (0, m - 1) ys
    t = array ((0, 0), (n, m)) [((i, j), f i j) | i <- [0 .. n], j <- [0 .. m]]
    f i j | i == n || j == m = 0 :: Int
          | a ! i == b ! j = 1 + t ! (i + 1, j + 1)
          | otherwise = (max `on` (t !)) (i + 1, j) (i, j + 1)
    walk i j
      | i == n = Ins <$> drop j ys
      | j == m = Del <$> drop i xs
      | a ! i == b ! j = Keep (a ! i) : walk (i + 1) (j + 1)
      | t ! (i + 1, j) >= t ! (i, j + 1) = Del (a ! i) : walk (i + 1) j
      | otherwise = Ins (b ! j) : walk i (j + 1)

untag :: Edit a -> (Char, a)
untag (Keep x) = (' ', x)
untag (Del x) = ('-', x)
untag (Ins x) = ('+', x)

main :: IO ()
main = do
  let old = "flour\neggs\nmilk\n\
            \salt\nbutter\n"
      new = "flour\nsugar\nmilk\nbutter\nlemon\n"
  mapM_ (putStrLn . uncurry (:) . untag) ((diff `on` lines) old new)
  print [(fst (head g), map snd g) | g <- groupBy ((==) `on` fst) . map untag $ diff "saturday night" "sunday light"]
  print (diff [] [-1, 2], diff "a" "")
