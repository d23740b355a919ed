import qualified Data.Set as Set

data Cell = Cell { row :: Int, col :: Int } deriving (Eq, Show)

neighbours :: Cell -> [Cell]
neighbours (Cell r c) = [Cell (r + 1) c, Cell r (c + 1)]

frontier :: [Cell] -> Set.Set Cell
frontier cs =
  Set.fromList (concatMap neighbours cs)

main :: IO ()
main = print (frontier [Cell 0 0])
