{-# LANGUAGE MultiParamTypeClasses, FunctionalDependencies #-}
import Control.Monad.Writer
import Data.List (maximumBy)
import qualified Data.Map as M
import Data.Ord (comparing)
import Text.Printf

class Ord s => Model m s o | m -> s o where
  states :: m -> [s]
  initial :: m -> s -> Double
  move :: m -> s -> s -> Double
  emit :: m -> s -> o -> Double

data Casino = Casino { switchChance :: Double }
data Die = Fair | Loaded deriving (Eq, Ord, Show)

instance Model Casino Die Char where
  states _ = [Fair, Loaded]
  initial _ _ = 0.5
  move (Casino p) a b = if a == b then 1 - p else p
  emit _ Fair _ = 1 / 6
  emit _ Loaded '6' = 0.5
  emit _ Loaded _ = 0.1

viterbi :: Model m s o => m -> [o] -> (Double, [s])
viterbi m (o : os) = reverse <$> best (foldl step start os)
  where
    best = maximumBy (comparing fst)
    start = [(log (initial m s * emit m s o), [s]) | s <- states m]
    step paths x = [best [(p + log (move m r s * emit m s x), s : rs) | (p, rs@(r : _)) <- paths] | s <- states m]

likelihood :: Model m s o => m -> [o] -> Double
likelihood m = sum . foldl step (M.fromList [(s, initial m s) | s <- states m])
  where step belief x = M.mapWithKey (\s _ -> sum [p * emit m r x * move m r s | (r, p) <- M.toList belief]) belief

main :: IO ()
main = do
  let rolls = "3152416666366626614253124"
  putStrLn rolls
  mapM_ (\p -> let (score, path) = viterbi (Casino p) rolls
               in printf "%s %.3f %.3e\n" (map (head . show) path) score (likelihood (Casino p) rolls)) [0.01, 0.1, 0.45]
  print (likelihood (Casino 0) "66", viterbi (Casino 0) "6")
