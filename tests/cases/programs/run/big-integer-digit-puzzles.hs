import Data.Char (digitToInt)
import Data.List (findIndex, genericIndex, genericLength, maximumBy)
import Data.Ord (comparing)
import Numeric (showIntAtBase, readInt)

digitSum :: Integer -> Int
digitSum = sum . map digitToInt . show

isqrt :: Integer -> Integer
isqrt n = go n where go x = let y = (x + n `div` x) `div` 2 in if y >= x then x else go y

fib :: Int -> Integer
fib = fst . pair
  where pair 0 = (0, 1)
        pair n | even n = (c, d)
               | otherwise = (d, c + d)
          where (a, b) = pair (n `div` 2)
                c = a * (2 * b - a)
                d = a * a + b * b

lychrel :: Integer -> Bool
lychrel = not . any palindrome . take 50 . tail . iterate (\n -> n + read (reverse (show n)))
  where palindrome n = show n == reverse (show n)

base36 :: Integer -> String
base36 n = showIntAtBase 36 ((['0' .. '9'] ++ ['a' .. 'z']) !!) n ""

main :: IO ()
main = do
  print (digitSum (2 ^ 1000), digitSum (product [1 .. 100]))
  print (isqrt (2 * 10 ^ 100))
  print (length (show (fib 20000)), fib 20000 `mod` 1000000007, gcd (fib 300) (fib 450) == fib 150)
  print (filter lychrel [1 .. 700])
  print (maximumBy (comparing (digitSum . uncurry (^))) [(a, b) | a <- [90 .. 99], b <- [90 .. 99 :: Int]])
  putStrLn (base36 (product [1 .. 25]))
  print (fromIntegral (fib 100) :: Int, fromIntegral (fib 100) :: Double, truncate (1e25 :: Double) :: Integer)
  print (sum [n ^ n | n <- [1 .. 300 :: Integer]] `rem` 10 ^ 10)
