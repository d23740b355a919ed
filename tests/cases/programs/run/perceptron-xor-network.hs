import Data.List (transpose, foldl')
import Text.Printf

type Layer = [[Double]] -- one row per neuron, bias first

sigmoid :: Floating a => a -> a
sigmoid x = recip (1 + exp (-x))

forward :: [Double] -> Layer -> [Double]
forward xs = map (sigmoid . sum . zipWith (*) (1 : xs))

learn :: [Layer] -> ([Double], [Double]) -> [Layer]
learn net (x, y) = sum (concat (concat net')) `seq` net'
  where
    acts = scanl forward x net
    (_, net') = foldr back (zipWith (-) (last acts) y, []) (zip3 net acts (tail acts))
    back (w, input, out) (err, ws) =
      let delta = zipWith (\e o -> e * o * (1 - o)) err out
          w' = [zipWith (\wi i -> wi - 2 * d * i) row (1 : input) | (row, d) <- zip w delta]
      in (map (sum . zipWith (*) delta) (tail (transpose w)), w' : ws)

samples :: [([Double], [Double])]
samples = [([a, b], [if a /= b then 1 else 0]) | a <- [0, 1], b <- [0, 1]]

main :: IO ()
main = do
  let start = [[[sin (3 * i + j * j) | j <- [0 .. 2]] | i <- [1 .. 3]], [map cos [1 .. 4]]]
      nets = iterate (\n -> foldl' learn n samples) start
      loss n = sum [(head (foldl forward x n) - y) ^ 2 | (x, [y]) <- samples]
  mapM_ (\e -> printf "epoch %4d loss %.5f\n" e (loss (nets !! e))) [0, 10, 100, 300, 600]
  mapM_ (\(x, _) -> printf "%s -> %.3f\n" (show x) (head (foldl forward x (nets !! 600)))) samples
