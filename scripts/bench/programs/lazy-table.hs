import Data.Array

distance :: String -> String -> Int
distance from to = table ! (m, n)
  where
    (m, n) = (length from, length to)
    xs = listArray (1, m) from
    ys = listArray (1, n) to
    table = array ((0, 0), (m, n)) [((i, j), cost i j) | i <- [0 .. m], j <- [0 .. n]]
    cost i 0 = i
    cost 0 j = j
    cost i j = minimum [table ! (i - 1, j) + 1, table ! (i, j - 1) + 1, table ! (i - 1, j - 1) + change]
      where
        change = if xs ! i == ys ! j then 0 else 1

text :: Int -> String
text seed = take 350 [toEnum (97 + s `mod` 4) | s <- iterate (\s -> (s * 75 + 74) `mod` 65537) seed]

main :: IO ()
main = print [distance (text k) (text (k + 1)) | k <- [1 .. 6]]
