import Data.IORef

main :: IO ()
main = do
  counter <- newIORef (0 :: Int)
  modifyIORef counter (+ 1)
  n <- readIORef counter
  when (n > 0) $
    putStrLn "positive"
