import Control.Monad (forM_)
import Control.Monad.State.Strict

main :: IO ()
main = print (execState (forM_ [1 .. 10 ^ 8] (\n -> modify' (+ n))) (0 :: Int))
