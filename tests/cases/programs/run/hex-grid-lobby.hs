import qualified Data.Set as S
import qualified Data.Map.Strict as M
import Data.Char (toUpper)
import Text.Parsec
import Data.Monoid (Sum(..))

data Dir = E | SE | SW | W | NW | NE deriving (Show, Enum, Bounded)
type Hex = (Sum Int, Sum Int)

offset :: Dir -> Hex
offset d = [(1, 0), (0, 1), (-1, 1), (-1, 0), (0, -1), (1, -1)] !! fromEnum d

-- the user state counts the steps read
path :: Parsec String Int Hex
path = mconcat <$> many1 (choice [offset d <$ try (string (show d)) <* modifyState (+ 1) | d <- [minBound ..]])

day :: S.Set Hex -> S.Set Hex
day black = M.keysSet (M.filterWithKey alive counts)
  where counts = M.fromListWith (+) [(h <> offset d, 1 :: Int) | h <- S.toList black, d <- [E ..]]
        alive h n = n == 2 || n == 1 && h `S.member` black

main :: IO ()
main = do
  input <- map toUpper <$> getContents
  let file = (,) <$> path `sepEndBy` newline <* eof <*> getState
  case runParser file 0 "tiles" input of
    Left err -> print err
    Right (hs, steps) -> do
      let black = foldr (\h -> S.alterF (\b -> [not b]) h `andThen` head) S.empty hs
          andThen = flip (.)
      print (steps, S.findMin black)
      print (map S.size (take 16 (iterate day black)))
  either (\e -> print (sourceLine (errorPos e), sourceColumn (errorPos e)) >> print e) print (runParser file 0 "typo" "EE\nWNX")
