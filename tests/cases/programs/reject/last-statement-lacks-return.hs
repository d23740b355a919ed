import Data.IORef

average :: IORef [Double] -> IO Double
average ref = do
  xs <- readIORef ref
  let n = fromIntegral (length xs)
  sum xs / n

main :: IO ()
main = newIORef [1, 2, 6] >>= average >>= print
