import Control.Monad.State

counter :: State Int ()
counter = modify (+ 1)

final :: Int
final = runState counter 0

main :: IO ()
main = pure ()
