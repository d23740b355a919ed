import Control.Monad.State

countdown :: StateT Int IO ()
countdown = do
  n <- get
  if n == 0
    then return ()
    else do
      print n
      put (n - 1)
      countdown

main :: IO ()
main = evalStateT countdown 3
