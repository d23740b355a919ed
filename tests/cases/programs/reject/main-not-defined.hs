module Main where

-- exercise 3: digits of a number
toDigits :: Integer -> [Integer]
toDigits n
  | n <= 0 = []
  | otherwise = toDigits (n `div` 10) ++ [n `mod` 10]

mian :: IO ()
mian = print (toDigits 1234)
