-- Stacks that move to the heap and come back: deep ones, failed ones and interrupted ones.
import Control.Concurrent
import Control.Exception
import System.IO.Unsafe

wide :: Int -> Int -> Int -> Int -> Int -> Int -> Int
wide 0 a b c d e = a + b + c + d + e
wide n a b c d e = let r = wide (n - 1) b c d e (a + n) in r `seq` (r + a * b - c + d * e) `mod` 1009

failing :: Int -> Int
failing 0 = throw Overflow
failing n = 1 + failing (n - 1)

nested :: Int -> IO Int
nested 0 = throwIO Underflow
nested n = fmap (+ 1) (nested (n - 1)) `catch` \e -> if n == 70000 then return 0 else throwIO (e :: ArithException)

main :: IO ()
main = do
  print (foldr (+) 0 [1 .. 300000 :: Int], foldl (flip (:)) [] [1 .. 300000 :: Int] !! 299999)
  print (wide 100000 1 2 3 4 5)
  print (foldr (.) id (replicate 200000 (+ 1)) (0 :: Int))
  let failed = failing 100000
  mapM_ (\_ -> try (evaluate failed) >>= \r -> print (r :: Either ArithException Int)) "ab"
  nested 100000 >>= print

  started <- newEmptyMVar
  gate <- newEmptyMVar
  let shared = foldr (+) (unsafePerformIO (putMVar started () >> takeMVar gate)) [1 .. 50000 :: Int]
  victim <- forkIO (evaluate shared >> return ())
  takeMVar started
  killThread victim
  putMVar gate 7
  print shared
