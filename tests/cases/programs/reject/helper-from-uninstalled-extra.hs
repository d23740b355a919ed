import Control.Monad.State

countdown :: StateT Int IO ()
countdown = do
  n <- get
  liftIO (print n)
  put (n - 1)
  concatMapM print [n]
  countdown

main :: IO ()
main = evalStateT countdown 3
