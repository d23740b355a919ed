module Main where

runningMax :: [Int] -> [Int]
runningMax [] = []
runningMax x:xs = scanl max x xs

main :: IO ()
main = print (runningMax [1, 3, 2])
