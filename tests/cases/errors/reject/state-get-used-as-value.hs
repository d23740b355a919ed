import Control.Monad.State

next :: State Int Int
next = do
  put (get + 1)
  return get

main :: IO ()
main = pure ()
