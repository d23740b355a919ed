import Control.Monad (replicateM)
import Control.Monad.State
import Data.List (sort, unfoldr)
import qualified Data.Map as Map
import System.Random

type Rand = State StdGen

die :: Int -> Rand Int
die n = state (randomR (1, n))

ability :: Rand Int
ability = sum . drop 1 . sort <$> replicateM 4 (die 6)

shuffle :: [a] -> Rand [a]
shuffle [] = pure []
shuffle xs = do
  i <- die (length xs)
  let (front, y : back) = splitAt (i - 1) xs
  (y :) <$> shuffle (front ++ back)

data Hero = Hero { strength, wits, luck :: Int } deriving Show

main :: IO ()
main = do
  let g = mkStdGen 2024
      (g1, g2) = split g
  mapM_ print (evalState (replicateM 3 (Hero <$> ability <*> ability <*> die 20)) g)
  putStrLn (evalState (shuffle ['a' .. 'p']) g1)
  let hist = Map.fromListWith (++) [(r, "*") | r <- evalState (replicateM 150 ((+) <$> die 6 <*> die 6)) g2]
  mapM_ (\(k, v) -> putStrLn (show k ++ "\t" ++ v)) (Map.toList hist)
  print (take 8 (randoms g :: [Bool]))
  print (take 10 (randomRs ('A', 'Z') g1))
  print (take 3 (unfoldr (Just . uniformR (0, 1 :: Double)) g2))
