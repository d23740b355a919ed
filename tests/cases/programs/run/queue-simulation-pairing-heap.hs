{-# LANGUAGE RecordWildCards, LambdaCase #-}
import Control.Monad.State.Strict
import Control.Monad
import Data.List (unfoldr)
import Text.Printf

data Heap a = E | H a [Heap a]

instance Ord a => Semigroup (Heap a) where
  E <> h = h
  h <> E = h
  a@(H x as) <> b@(H y bs) | x <= y = H x (b : as) | otherwise = H y (a : bs)
instance Ord a => Monoid (Heap a) where mempty = E

pop :: Ord a => Heap a -> Maybe (a, Heap a)
pop E = Nothing
pop (H x hs) = Just (x, pairs hs) where
  pairs (a : b : r) = (a <> b) <> pairs r
  pairs r = mconcat r

data Event = Leave Int | Arrive Int Double deriving (Eq, Ord, Show)
data World = World { agenda :: Heap (Double, Event), idle :: Int, waiting :: [(Int, Double, Double)], waited :: Double }

simulate :: StateT World IO ()
simulate = gets (pop . agenda) >>= mapM_ (\((now, ev), rest) -> do
  modify $ \w@World{..} -> case ev of
    Arrive who need -> w { agenda = rest, waiting = waiting ++ [(who, need, now)] }
    Leave _ -> World { agenda = rest, idle = idle + 1, .. }
  get >>= \case
    World { waiting = (who, need, since) : others, .. } | idle > 0 -> do
      lift $ printf "%6.2f serve #%d after %.2f\n" now who (now - since)
      put $ World (agenda <> H (now + need, Leave who) []) (idle - 1) others (waited + now - since)
    _ -> pure ()
  simulate)

main :: IO ()
main = do
  let arrivals = foldMap (`H` []) [(1.25 * fromIntegral i, Arrive i (fromIntegral (i * 7 `mod` 5) + 1.5)) | i <- [1 .. 7]]
  print (take 2 (unfoldr pop arrivals))
  forM_ [1, 2] $ \tellers -> execStateT simulate (World arrivals tellers [] 0) >>= printf "mean wait %g\n" . (/ 7) . waited
