import Data.List (transpose)
import qualified Data.Set as S
import Text.Printf

type P = (Int, Int)

ant :: (P, P, S.Set P) -> (P, P, S.Set P)
ant (p@(x, y), (dx, dy), black) = black' `seq` ((x + ex, y + ey), d, black')
  where
    (d@(ex, ey), black')
      | p `S.member` black = ((dy, -dx), S.delete p black)
      | otherwise          = ((-dy, dx), S.insert p black)

spiral :: Int -> Int -> Int -> [[Int]]
spiral 0 _ _ = []
spiral _ 0 _ = []
spiral rows cols from = [from .. from + cols - 1] : rotate (spiral cols (rows - 1) (from + cols))
  where rotate = transpose . reverse

unwind :: [[a]] -> [a]
unwind [] = []
unwind (r : rs) = r ++ unwind (reverse (transpose rs))

main :: IO ()
main = do
  let run = iterate ant ((0, 0), (0, -1), S.empty)
      (pos, _, cells) = run !! 250
  putStr $ unlines
    [ [ if (x, y) == pos then 'A' else if (x, y) `elem` cells then '█' else '·' | x <- [-6 .. 6] ]
    | y <- [-6 .. 6] ]
  print [ (p, S.size s) | n <- [100, 1000, 11000], let (p, _, s) = run !! n ]
  mapM_ (\r -> mapM_ (printf "%3d") r >> putChar '\n') (spiral 4 6 1)
  print (unwind (spiral 4 6 1) == [1 .. 24])
