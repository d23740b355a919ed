import Data.List
import qualified Data.Map as Map
import Data.Ord (comparing)
import Text.Printf (printf)

data Mark = Grey | Yellow | Green deriving (Eq, Ord, Enum)

feedback :: String -> String -> [Mark]
feedback guess answer = snd (mapAccumL mark spare pairs)
  where
    pairs = zip guess answer
    spare = [a | (g, a) <- pairs, g /= a]
    mark pool (g, a)
      | g == a        = (pool, Green)
      | g `elem` pool = (delete g pool, Yellow)
      | otherwise     = (pool, Grey)

entropy :: [String] -> String -> Double
entropy ws g = negate $ sum [p * logBase 2 p | k <- Map.elems buckets, let p = k / genericLength ws]
  where buckets = Map.fromListWith (+) [(feedback g w, 1) | w <- ws]

play :: [String] -> String -> IO ()
play ws answer = do
  let g = maximumBy (comparing (\w -> round (1000 * entropy ws w) :: Int)) ws
      f = feedback g answer
  printf "%s %s %2d left, %.2f bits\n" g (map (("⬛🟨🟩" !!) . fromEnum) f) (length ws) (entropy ws g)
  if all (== Green) f then putStrLn "" else play [w | w <- ws, feedback g w == f] answer

main :: IO ()
main = mapM_ (play dictionary) ["speed", "night", "allay"]
  where dictionary = words "speed erase steep sheep light night might tight allay llama \
                           \crane slate label belle eerie sight geese tally"
