import Control.Monad.State

tick :: StateT Int IO ()
tick = do
  n <- get
  print n
  put (n + 1)

main :: IO ()
main = pure ()
