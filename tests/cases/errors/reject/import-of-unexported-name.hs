import Data.List (sortOn, splitOn)
import Control.Monad.State (when)

main :: IO ()
main = pure ()
