import Data.Bits (xor)
import Data.Function (fix)
import Data.List (find, (\\))
import qualified Data.IntMap as IM
import Control.Monad.State

mex :: [Int] -> Int
mex xs = head ([0 ..] \\ xs)

-- Kayles: knock down one pin or two adjacent pins
kayles :: Monad m => (Int -> m Int) -> Int -> m Int
kayles self n = mex <$> sequence [xor <$> self a <*> self (n - k - a) | k <- [1, 2], a <- [0 .. n - k]]

memo :: ((Int -> State (IM.IntMap v) v) -> Int -> State (IM.IntMap v) v) -> Int -> State (IM.IntMap v) v
memo f = fix $ \self n -> gets (IM.lookup n) >>= \hit -> case hit of
  Just v -> return v
  Nothing -> do
    v <- f self n
    modify (IM.insert n v)
    return v

winningMove :: [Int] -> Maybe (Int, Int)
winningMove heaps = fmap (\(i, h) -> (i, h - h `xor` s)) (find (\(_, h) -> h `xor` s < h) (zip [1 ..] heaps))
  where s = foldr1 xor heaps

main :: IO ()
main = do
  let (g, table) = runState (memo kayles 60) IM.empty
  print (g, IM.size table)
  print (take 30 (IM.elems table))
  print (IM.keys (IM.filter (== 8) table))
  print (execState (fix (\self n -> modify (+ 1) >> kayles self n) 7) (0 :: Int))
  mapM_ (print . winningMove) [[3, 4, 5], [1, 2, 3], [7]]
  print (winningMove [])
