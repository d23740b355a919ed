import Control.Concurrent
import Control.Concurrent.Async
import Control.Exception
import Control.Monad
import Data.List.Split (chunksOf)
import qualified Data.IntMap.Strict as IM
import System.Timeout

digitSum :: Int -> Int
digitSum 0 = 0
digitSum n = let (q, r) = n `quotRem` 10 in r + digitSum q

main :: IO ()
main = do
  sem <- newQSem 2
  parts <- forConcurrently (chunksOf 500 [1 .. 3000]) $ \c ->
    bracket_ (waitQSem sem) (signalQSem sem) $
      evaluate (IM.fromListWith (+) [(digitSum n `div` 5, 1 :: Int) | n <- c])
  print (map IM.size parts)
  print (IM.unionsWith (+) parts)
  race (threadDelay 5000000) (return "cache") >>= print
  started <- newEmptyMVar
  a <- async $ (putMVar started () >> forever (threadDelay 100000)) `finally` putStrLn "worker cleaned up"
  takeMVar started
  cancel a
  waitCatch a >>= either (putStrLn . ("stopped: " ++) . show) (\() -> putStrLn "?")
  r <- try $ concurrently (threadDelay 5000000) (throwIO Overflow)
  print (r :: Either ArithException ((), ()))
  timeout 20000 (threadDelay 5000000) >>= print
  runConcurrently ((,) <$> Concurrently (pure 'a') <*> Concurrently (pure 2.5)) >>= print
