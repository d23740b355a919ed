import Control.Concurrent
import Control.Exception
import Data.List (foldl')
import System.IO.Unsafe
import System.Timeout

main :: IO ()
main = do
  timeout 20000 (evaluate (length [1 :: Integer ..])) >>= print
  timeout 1000000 (timeout 10000 (threadDelay 5000000)) >>= print
  timeout 10000 (timeout 5000000 (threadDelay 5000000)) >>= print
  mapM_ (\limit -> timeout limit (pure 'a') >>= print) [-1, 0, 1000000]

  gate <- newEmptyMVar
  let slow = 1 + unsafePerformIO (putStrLn "started once" >> takeMVar gate) :: Int
  timeout 20000 (evaluate slow) >>= print
  putMVar gate 41
  print slow

  let shared = foldl' (+) 0 [1 .. 2000000 :: Int]
  answers <- newEmptyMVar
  mapM_ (\_ -> forkIO (evaluate shared >>= putMVar answers)) "ab"
  mapM (\_ -> takeMVar answers) "ab" >>= print
