import Data.Array
import Data.Char (intToDigit)
import Data.List (nub)
import Data.List.Split (chunksOf)
import System.Random (mkStdGen, randomRs)

data Square = Mine | Clear Int deriving Eq
type Field = Array (Int, Int) Square

around :: ((Int, Int), (Int, Int)) -> (Int, Int) -> [(Int, Int)]
around b p@(r, c) = filter (\q -> q /= p && inRange b q) (range ((r - 1, c - 1), (r + 1, c + 1)))

layout :: Int -> Field
layout seed = fmap Clear counts // [(m, Mine) | m <- mines]
  where
    b = ((1, 1), (7, 12))
    mines = take 8 . nub $ randomRs b (mkStdGen seed)
    counts = accumArray (+) 0 b [(q, 1) | m <- mines, q <- around b m]

reveal :: Field -> Array (Int, Int) Bool -> (Int, Int) -> Array (Int, Int) Bool
reveal f seen p
  | seen ! p = seen
  | f ! p == Clear 0 = foldl (reveal f) seen' (around (bounds f) p)
  | otherwise = seen'
  where seen' = seen // [(p, True)]

display :: Field -> Array (Int, Int) Bool -> IO ()
display f seen = putStrLn . unlines . chunksOf 12 $ zipWith glyph (elems f) (elems seen)
  where glyph _ False = '#'
        glyph Mine _ = '*'
        glyph (Clear 0) _ = '.'
        glyph (Clear n) _ = intToDigit n

main :: IO ()
main = do
  let f = layout 7
  display f (True <$ f)
  mapM_ (display f) . tail $ scanl (reveal f) (False <$ f) [(1, 1), (7, 12), (4, 6)]
  print (length (filter (== Mine) (elems f)), length f)
