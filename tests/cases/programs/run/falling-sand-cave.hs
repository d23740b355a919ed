{-# LANGUAGE TupleSections #-}
import Data.List.Split (splitOn)
import qualified Data.Map.Strict as M
import Data.List (find, unfoldr)

type Cave = M.Map (Int, Int) Char

parse :: String -> Cave
parse = M.fromList . map (,'#') . concatMap (segments . map point . splitOn " -> ") . lines
  where
    point s = read ("(" ++ s ++ ")")
    segments ps = concat $ zipWith line ps (tail ps)
    line (a, b) (c, d) = (,) <$> [min a c .. max a c] <*> [min b d .. max b d]

drop1 :: Int -> Cave -> Maybe Cave
drop1 bottom cave = go (20, 0)
  where
    go p@(x, y)
      | y > bottom || p `M.member` cave = Nothing
      | Just q <- find (`M.notMember` cave) (map (, y + 1) [x, x - 1, x + 1]) = go q
      | otherwise = Just (M.insert p 'o' cave)

main :: IO ()
main = do
  cave <- parse <$> getContents
  let (xs, ys) = unzip (M.keys cave)
      states = unfoldr (fmap (\c -> (c, c)) . drop1 (maximum ys)) cave
  print (length states)
  putStr $ unlines [[M.findWithDefault '.' (x, y) (last states) | x <- [minimum xs .. maximum xs]] | y <- [0 .. maximum ys]]
