import System.Random
import Control.Monad
import Control.Monad.State
import Data.List ((\\))
import Text.Printf

type Rand = State StdGen

pick :: [a] -> Rand a
pick xs = (xs !!) <$> state (randomR (0, length xs - 1))

game :: Bool -> Rand Bool
game switch = do
  car <- pick doors
  first <- pick doors
  opened <- pick (doors \\ [car, first])
  let final = if switch then head (doors \\ [first, opened]) else first
  return (final == car)
  where doors = "ABC"

main :: IO ()
main = do
  forM_ [False, True] $ \s -> do
    let wins = length . filter id $ evalState (replicateM 1000 (game s)) (mkStdGen 2024)
    printf "switch=%-5s wins=%d (%.1f%%)\n" (show s) wins (fromIntegral wins / 10 :: Double)
  let (g1, g2) = split (mkStdGen 7)
  print (take 8 (randomRs ('a', 'z') g1))
  print (take 5 (randoms g2) :: [Bool])
  print (fst (uniformR (1, 100 :: Int) g2))
