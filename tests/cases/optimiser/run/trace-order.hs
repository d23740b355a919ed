-- Nothing is evaluated out of turn in a program that can watch.
import Debug.Trace

backward :: Int -> Int -> Int
backward x y = y `seq` x + y

lazySum :: Int -> [Int] -> Int
lazySum total [] = trace "end" total
lazySum total (x : xs) = lazySum (trace ("add " ++ show x) (total + x)) xs

count :: Int -> [Int]
count n = if n > 3 then [] else trace ("cell " ++ show n) (n : count (n + 1))

main :: IO ()
main = do
  print (backward (trace "x" 1) (trace "y" 2))
  print (lazySum 0 (count 1))
  let a = trace "a" 1 :: Int
      b = trace "b" 2
  print (if b > 0 then a + b else a - b)
  print (length (map (trace "never") (count 2)))
