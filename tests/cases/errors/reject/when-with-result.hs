import Control.Monad

main :: IO ()
main = do
  n <- readLn :: IO Int
  when (n > 0) $ getLine
  forM_ [1 .. n] $ \i -> i * 2
