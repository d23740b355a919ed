merge :: Ord a => [a] -> [a] -> [a]
merge xs@(x : xt) ys@(y : yt)
  | x < y = x : merge xt ys
  | x > y = y : merge xs yt
  | otherwise = x : merge xt yt
merge xs ys = xs ++ ys

hamming :: [Integer]
hamming = 1 : map (* 2) hamming `merge` map (* 3) hamming `merge` map (* 5) hamming

primes :: [Int]
primes = sieve [2 ..]
  where
    sieve (p : rest) = p : sieve [n | n <- rest, n `mod` p /= 0]
    sieve [] = []

pascal :: [[Int]]
pascal = iterate (\row -> zipWith (\a b -> (a + b) `mod` 1009) (0 : row) (row ++ [0])) [1]

main :: IO ()
main = do
  print (hamming !! 200000)
  print (primes !! 2500)
  print (sum (map sum (take 1500 pascal)))
