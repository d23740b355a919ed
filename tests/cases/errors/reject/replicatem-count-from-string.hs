import Control.Monad

main :: IO ()
main = do
  n <- getLine
  rows <- replicateM n getLine
  print rows
