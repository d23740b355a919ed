import Data.List (sort)

data Priority = Low | Medium | High
  deriving (Show, Ord)

data Task = Task { title :: String, priority :: Priority }

main :: IO ()
main = print (sort (map priority [Task "a" High, Task "b" Low]))
