import Prelude hiding (lookup, filter)
import qualified Data.Map as Map

evens :: [Int]
evens = filter even [1 .. 10]

main :: IO ()
main = pure ()
