import Control.Monad
import Control.Monad.Trans.Class
import Control.Monad.Trans.State
import Control.Monad.Trans.Writer
import Data.List (transpose)
import Data.Monoid

data Peg = L | M | R deriving (Show, Eq, Enum)
type Pegs = [[Int]]

move :: Peg -> Peg -> StateT Pegs (Writer (Sum Int, Endo [String])) ()
move a b = do
  d <- gets (head . (!! fromEnum a))
  let change p s | p == a = tail s | p == b = d : s | otherwise = s
  modify (zipWith change [L ..])
  lift $ tell (1, Endo (("disc " ++ show d ++ ": " ++ show a ++ " -> " ++ show b) :))

hanoi 0 _ _ _ = return ()
hanoi n a b c = hanoi (n - 1) a c b *> move a b *> hanoi (n - 1) c b a

picture :: Int -> Pegs -> [String]
picture n = map unwords . transpose . map peg
  where peg ds = map disc (replicate (n - length ds) 0 ++ ds)
        disc k = let half = replicate (n - k) ' ' ++ replicate k '=' in half ++ "|" ++ reverse half

main = do
  forM_ [1, 3, 10] $ \n -> do
    let (end, (count, logs)) = runWriter (execStateT (hanoi n L R M) [[1 .. n], [], []])
    print count
    mapM_ putStrLn (take 7 (appEndo logs []))
    unless (n > 5) $ mapM_ putStrLn (picture n end)
