import Data.List (group, partition, sortOn)
import qualified Data.Map as M
import Text.Printf

data Proc = Proc { pid :: Char, arrival :: Int, left :: Int } deriving Show

data Policy = FCFS | ShortestFirst | RoundRobin { quantum :: Int } deriving Show

simulate :: Policy -> [Proc] -> String
simulate policy = go 0 [] []
  where
    go t ready requeued future =
      let (new, later) = partition ((<= t) . arrival) future
          queue = order (ready ++ new ++ requeued)
      in case queue of
           [] | null later -> ""
              | otherwise  -> '.' : go (t + 1) [] [] later
           p : rest ->
             let n = slice p
             in replicate n (pid p) ++ go (t + n) rest [p { left = left p - n } | left p > n] later
    (order, slice) = case policy of
      FCFS          -> (id, left)
      ShortestFirst -> (sortOn left, const 1)
      RoundRobin q  -> (id, min q . left)

main :: IO ()
main = do
  let procs = zipWith3 Proc ['A' ..] [0, 1, 2, 3, 22] [8, 4, 1, 5, 2]
  sequence_
    [ do printf "%-26s %s\n" (show policy) chart
         printf "  waits %s, mean %.2f, %d switches\n" (show waits) mean (length (group chart) - 1)
    | policy <- [FCFS, ShortestFirst] ++ map RoundRobin [1, 3]
    , let chart = simulate policy procs
          finish = M.fromList (zip chart [1 ..])
          waits = [finish M.! pid p - arrival p - left p | p <- procs]
          mean = realToFrac (sum waits) / realToFrac (length waits) :: Double
    ]
