import System.Random
import System.Random.Stateful (newIOGenM, uniformRM)
import Control.Monad
import qualified Data.Set as S
import Data.List (foldl')

type Cell = (Int, Int)

shuffle :: RandomGen g => g -> [a] -> ([a], g)
shuffle g [] = ([], g)
shuffle g xs = let (i, g') = randomR (0, length xs - 1) g
                   (l, x : r) = splitAt i xs
                   (ys, g'') = shuffle g' (l ++ r)
               in (x : ys, g'')

carve :: (S.Set Cell, StdGen) -> Cell -> (S.Set Cell, StdGen)
carve (open, g) (r, c) = foldl' try (S.insert (r, c) open, g') dirs
  where
    (dirs, g') = shuffle g [(0, 1), (1, 0), (0, -1), (-1, 0)]
    try st@(o, h) (dr, dc)
      | r' < 1 || r' > 9 || c' < 1 || c' > 23 || S.member (r', c') o = st
      | otherwise = carve (S.insert (r + dr, c + dc) o, h) (r', c')
      where (r', c') = (r + 2 * dr, c + 2 * dc)

main :: IO ()
main = do
  let (open, g) = carve (S.empty, mkStdGen 31337) (1, 1)
  gen <- newIOGenM g
  gold <- replicateM 4 ((`S.elemAt` open) <$> uniformRM (0, S.size open - 1) gen)
  forM_ [0 .. 10] $ \r ->
    putStrLn [if p `elem` gold then '$' else if p `S.member` open then ' ' else '█' | c <- [0 .. 24], let p = (r, c)]
  setStdGen (mkStdGen 5)
  replicateM 3 (randomRIO (0, 1 :: Double)) >>= print
