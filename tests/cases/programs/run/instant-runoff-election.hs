import qualified Data.Map as Map
import Data.List
import Data.Ord
import Control.Monad.Writer

data Candidate = Alder | Birch | Cedar | Damson deriving (Show, Read, Eq, Ord, Enum, Bounded)
type Ballot = [Candidate]

tally :: [Ballot] -> Map.Map Candidate Int
tally bs = Map.fromListWith (+) [(c, 1) | c : _ <- bs]

runoff :: [Ballot] -> Writer [String] Candidate
runoff bs = do
  let t = tally bs
      ranked = sortBy (comparing snd) (Map.toList t)
      (loser, _) = head ranked
      (leader, votes) = last ranked
  tell [intercalate ", " [show c ++ "=" ++ show n | (c, n) <- reverse ranked]]
  if 2 * votes > sum t
    then return leader
    else tell ["  out goes " ++ show loser] >> runoff (map (delete loser) bs)

borda :: [Ballot] -> [(Candidate, Int)]
borda = Map.toList . Map.unionsWith (+) . map (Map.fromList . flip zip [3, 2 ..])

main :: IO ()
main = do
  input <- getContents
  let ballots = concat [replicate (read n) (map read cs) | n : cs <- map words (lines input)]
      (w, steps) = runWriter (runoff ballots)
  mapM_ putStrLn steps
  putStrLn $ "Winner: " ++ show w
  print (borda ballots)
