module Main where

import Control.Monad
import Data.Char
import Data.List
import Data.Ord
import qualified Data.IntMap as IM

type Grid = IM.IntMap [Int]

-- six by six, boxes of two rows and three columns
peers :: IM.IntMap [Int]
peers = IM.fromList [(i, [j | j <- cells, j /= i, or (zipWith (==) (units i) (units j))]) | i <- cells]
  where cells = [0 .. 35]
        units k = let (r, c) = k `divMod` 6 in [r, c, r `div` 2 * 2 + c `div` 3]

assign :: MonadPlus m => Grid -> (Int, Int) -> m Grid
assign g (i, d) = foldM (eliminate i) g (delete d (g IM.! i))

eliminate :: MonadPlus m => Int -> Grid -> Int -> m Grid
eliminate i g d
  | d `notElem` ds = return g
  | otherwise = case left of
      [] -> mzero
      [only] -> foldM (\h p -> eliminate p h only) g' (peers IM.! i)
      _ -> return g'
  where ds = g IM.! i
        left = delete d ds
        g' = IM.insert i left g

search :: Grid -> [Grid]
search g = case IM.toList (IM.filter ((> 1) . length) g) of
  [] -> [g]
  open -> let (i, ds) = minimumBy (comparing (length . snd)) open in ds >>= assign g . (,) i >>= search

main :: IO ()
main = forM_ ["..3.1.56.32..542.32.645..12.45.4.1..", "1....2..4........3.5........6.3.....", "11"] $ \p -> do
  let sols = foldM assign ([1 .. 6] <$ peers) [(i, digitToInt c) | (i, c) <- zip [0 ..] p, isDigit c] >>= search
  putStrLn (show (length (take 25 sols)) ++ " solution(s)")
  forM_ (take 1 sols) $ putStr . IM.foldMapWithKey (\i [d] -> intToDigit d : if i `mod` 6 == 5 then "\n" else " ")
