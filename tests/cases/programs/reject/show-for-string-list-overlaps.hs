type Board = [[Char]]

instance Show Board where
  show = unlines

empty :: Board
empty = replicate 3 "..."

main :: IO ()
main = print empty
