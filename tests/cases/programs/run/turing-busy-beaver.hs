import Data.List (unfoldr, dropWhileEnd)
import Data.List.Split (splitOn, chunksOf)
import Data.Maybe (fromJust)

data Move = L | R deriving (Read, Show)
data Tape = Tape [Int] !Int [Int]
type Machine = [((Char, Int), (Int, Move, Char))]

-- the notation of the busy beaver wiki
machine :: String -> Machine
machine spec =
  [ ((q, s), (read [w], read [m], q'))
  | (q, row) <- zip ['A' ..] (splitOn "_" spec)
  , (s, [w, m, q']) <- zip [0 ..] (chunksOf 3 row) ]

move :: Move -> Tape -> Tape
move L (Tape ls x rs) = case ls of { [] -> Tape [] 0 (x : rs); l : t -> Tape t l (x : rs) }
move R (Tape ls x rs) = case rs of { [] -> Tape (x : ls) 0 []; r : t -> Tape (x : ls) r t }

history :: Machine -> [(Char, Tape)]
history m = unfoldr step ('A', Tape [] 0 [])
  where step (q, Tape l x r) = do
          (w, d, q') <- lookup (q, x) m
          let next = (q', move d (Tape l w r))
          Just (next, next)

picture (q, Tape l x r) = concatMap show (reverse l) ++ ['[', q] ++ show x ++ "]" ++ concatMap show r

main :: IO ()
main = do
  let two = machine "1RB1LB_1LA1RZ"
  print two
  mapM_ (putStrLn . picture) (history two)
  let four = history (machine "1RB1LB_1LA0LC_1RZ1LD_1RD0RA")
  print (length four, picture (last four))
  let (_, Tape l x r) = history (machine "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA") !! 20000
  print (sum l + x + sum r)
