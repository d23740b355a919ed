import Data.List.Split
import Data.List (foldl', sort)

type Range = (Int, Int) -- half open

data Rule = Rule { from, to, shift :: Int } deriving Show

parse :: String -> ([Int], [(String, [Rule])])
parse s = (map read (tail (words seeds)), map block rest)
  where
    [seeds] : rest = splitWhen null (lines s)
    block (h : ls) = (last (wordsBy (`elem` "-:") h), [Rule b (b + n) (a - b) | [a, b, n] <- map (map read . words) ls])

through :: [Rule] -> Range -> [Range]
through _ (a, b) | a >= b = []
through [] r = [r]
through (Rule lo hi d : rs) (a, b) =
  [(x + d, y + d) | let x = max a lo, let y = min b hi, x < y]
    ++ concatMap (through rs) [(a, min b lo), (max a hi, b)]

main :: IO ()
main = do
  (seeds, maps) <- fmap parse getContents
  let run rs = foldl' (\acc (_, m) -> acc >>= through m) rs maps
  print (map fst maps)
  print (head (snd (head maps)))
  print . map fst $ run [(s, s + 1) | s <- seeds]
  mapM_ print . sort $ run [(a, a + n) | [a, n] <- chunksOf 2 seeds]
  print (split (keepDelimsL (oneOf ['A' .. 'Z'])) "seedToSoil", splitPlaces [2, 3 :: Int] "almanac", divvy 3 2 seeds)
