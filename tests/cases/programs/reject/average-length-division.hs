module Main where

marks :: [Double]
marks = [61, 74.5, 88]

average :: [Double] -> Double
average xs = total / count
  where
    total = sum xs
    count = length xs

main :: IO ()
main = print (average marks)
