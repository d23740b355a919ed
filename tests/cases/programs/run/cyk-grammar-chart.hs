import Data.List (intercalate)
import qualified Data.Map.Lazy as Map

data Cat = S | NP | VP | PP | Det | N | V | P deriving (Show, Eq, Ord)
data Tree = Word Cat String | Phrase Cat Tree Tree

cat :: Tree -> Cat
cat (Word c _) = c
cat (Phrase c _ _) = c

bracket :: Tree -> ShowS
bracket (Word _ w) = showString w
bracket (Phrase c l r) = ('[' :) . shows c . (' ' :) . bracket l . (' ' :) . bracket r . (']' :)

rules :: [((Cat, Cat), Cat)]
rules = [((NP, VP), S), ((Det, N), NP), ((NP, PP), NP), ((V, NP), VP), ((VP, PP), VP), ((P, NP), PP)]

lexicon :: String -> [Cat]
lexicon w = [c | (c, ws) <- [(NP, "I fish"), (V, "saw fish"), (Det, "a the"), (N, "owl hill saw lens"), (P, "on with")], w `elem` words ws]

parses :: [String] -> [Tree]
parses ws = filter ((== S) . cat) (chart Map.! (0, n))
  where
    n = length ws
    chart = Map.fromList [((i, j), cell i j) | j <- [1 .. n], i <- [0 .. j - 1]]
    cell i j
      | j == i + 1 = Word <$> lexicon (ws !! i) <*> pure (ws !! i)
      | otherwise = do
          k <- [i + 1 .. j - 1]
          l <- chart Map.! (i, k)
          r <- chart Map.! (k, j)
          Just c <- return (lookup (cat l, cat r) rules)
          return (Phrase c l r)

main :: IO ()
main = do
  mapM_ (\s -> putStrLn . intercalate "\n  " $ s : [bracket t "" | t <- parses (words s)])
    ["I saw the saw", "fish fish fish", "I saw a owl on the hill with a lens", "saw I the"]
  print [length (parses (words ("I saw fish" ++ concat (replicate k " on a hill")))) | k <- [0 .. 5]]
