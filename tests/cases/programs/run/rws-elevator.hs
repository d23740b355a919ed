import Control.Monad
import Control.Monad.RWS
import qualified Data.Set as S
import Data.Sequence (Seq, (|>))
import qualified Data.Sequence as Seq

data Dir = Up | Down deriving (Show, Eq)
data Lift = Lift { at :: Int, dir :: Dir, calls :: S.Set Int, clock :: Int } deriving Show
data Cfg = Cfg { perFloor :: Int, doorTime :: Int }

type Sim = RWS Cfg (Seq (Int, String)) Lift

say :: String -> Sim ()
say m = gets clock >>= \t -> tell (mempty |> (t, m))

step :: Sim Bool
step = do
  Lift { at = a, dir = d, calls = cs } <- get
  let next = (if d == Up then S.lookupGE else S.lookupLE) a cs
  case next of
    _ | S.null cs -> return False
    Nothing -> do
      modify $ \l -> l { dir = if d == Up then Down else Up }
      True <$ say "reverse"
    Just f -> do
      cost <- asks $ \c -> perFloor c * abs (f - a) + doorTime c
      modify' $ \l -> l { at = f, calls = S.delete f cs, clock = clock l + cost }
      say ("floor " ++ show f)
      return True

main :: IO ()
main = do
  let loop = step >>= flip when loop
      start = Lift 4 Up (S.fromList [1, 9, 6, 2, 12]) 0
      (n, end, lg) = runRWS (Seq.length . snd <$> listen loop) (Cfg 2 5) start
  mapM_ print lg
  print (n, end)
  print . snd $ evalRWS (censor (Seq.take 2) $ local (\c -> c { doorTime = 0 }) loop) (Cfg 2 5) start
