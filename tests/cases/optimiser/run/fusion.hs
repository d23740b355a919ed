-- Fused loops give the same values, and force no more than the lists did.
import Control.Monad
import Data.List

upTo :: Int -> Int -> [Int]
upTo a b | a > b = [] | even a = a : upTo (a + 1) b | otherwise = negate a : upTo (a + 1) b

twice :: [Int] -> Int
twice [] = 0
twice (x : xs) = x + twice xs + twice xs

pairs :: Int -> [(Int, Int)]
pairs n = [(a, b) | a <- [1 .. n], b <- [a .. n], gcd a b == 1]

firstOver :: Int -> [Int] -> Maybe Int
firstOver _ [] = Nothing
firstOver limit (x : xs) = if x > limit then Just x else firstOver limit xs

main :: IO ()
main = do
  print (sum (map (* 2) (filter odd [1 .. 99 :: Int])), product [1 .. 25 :: Integer])
  print (foldl' (-) 0 (upTo 1 10), twice (upTo 1 8), twice [1 .. 8])
  print (pairs 5, length (zip [1 :: Int ..] "abc"), zip3 [1 :: Int ..] "ab" [True ..])
  print (firstOver 50 (map (^ 2) [1 ..]), firstOver 5 (filter even [1 .. 4]))
  print (take 0 (map succ (error "list" :: [Int])), zip ([] :: [Int]) [1 .. error "limit" :: Int])
  print (and (map (< 3) (1 : 2 : 3 : error "tail" :: [Int])), length (map (error "element") [1 .. 3 :: Int]))
  print (takeWhile (< 40) (iterate (* 3) (1 :: Int)), elem 7 (map (+ 1) [1 :: Int ..]))
  print ([maxBound - 1 .. maxBound :: Int], sum [9007199254740990 .. 9007199254740994 :: Int])
  print (sum [10, 8 .. 1 :: Int], sum (replicate 4 (3 :: Int)), sum [1.0 .. 3.5 :: Double])
  forM_ (zip [1 :: Int ..] "xy") $ \(n, c) -> forM_ [1 .. n] $ \k -> when (odd k) (print (n, c))
