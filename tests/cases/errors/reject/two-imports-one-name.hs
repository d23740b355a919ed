import Data.List
import Data.Set

main :: IO ()
main = print (insert 1 [2, 3])
