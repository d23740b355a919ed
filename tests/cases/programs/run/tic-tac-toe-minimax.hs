import Data.List
import Data.Maybe
import Data.Ord
import Data.Tree

data Player = X | O deriving (Eq, Show)
type Board = [Maybe Player]

other X = O
other O = X

rows b = [take 3 (drop i b) | i <- [0, 3, 6]]

winner :: Board -> Maybe Player
winner b = listToMaybe [p | Just p : rest <- ls, all (== Just p) rest]
  where ls = rows b ++ transpose (rows b) ++ map (map (b !!)) [[0, 4, 8], [2, 4, 6]]

game :: Player -> Board -> Tree Board
game p b = Node b [game (other p) (l ++ Just p : r) | isNothing (winner b), (l, Nothing : r) <- zip (inits b) (tails b)]

negamax :: Tree Board -> Int
negamax (Node b []) = if isJust (winner b) then -1 else 0
negamax (Node _ ks) = maximum (map (negate . negamax) ks)

bestLine :: Tree Board -> [Board]
bestLine t = rootLabel t : case subForest t of
  [] -> []
  ks -> bestLine (minimumBy (comparing negamax) ks)

main :: IO ()
main = do
  let start = map (`lookup` [('X', X), ('O', O)]) "XO..X...."
      t = game O start
      line = bestLine t
  print (length t, map length (levels t))
  putStr . unlines . map (intercalate "   ") . transpose $ map (map (concatMap (maybe "." show)) . rows) line
  print (negamax t, winner (last line))
