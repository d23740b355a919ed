import Control.Monad.State

addTop :: State [Int] ()
addTop = do
  (a : b : rest) <- get
  put (a + b : rest)

main :: IO ()
main = print (execState addTop [1, 2, 3])
