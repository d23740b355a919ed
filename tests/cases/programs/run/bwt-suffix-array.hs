import Data.Array
import Data.List
import Data.Ord (comparing)

suffixArray :: String -> [Int]
suffixArray = map fst . sortBy (comparing snd) . zip [0 ..] . init . tails

bwt :: String -> String
bwt s = [a ! ((i - 1) `mod` length t) | i <- suffixArray t]
  where t = s ++ "\0"
        a = listArray (0, length t - 1) t

unbwt :: String -> String
unbwt l = take (length l - 1) . map fst . tail $ iterate ((links !) . snd) (links ! 0)
  where links = listArray (0, length l - 1) (sort (zip l [0 ..]))

moveToFront :: String -> [Int]
moveToFront s = snd (mapAccumL f (sort (nub s)) s)
  where f table c | (a, _ : b) <- break (== c) table = (c : a ++ b, length a)

-- Knuth-Morris-Pratt as a lazily tied automaton
data KMP = KMP { done :: Bool, next :: Char -> KMP }

kmp :: String -> KMP
kmp pat = table where
  table = make pat (const table)
  make [] failure = KMP True failure
  make (x : xs) failure = KMP False (\c -> if c == x then success else failure c)
    where success = make xs (next (failure x))

main :: IO ()
main = do
  let s = "she sells sea shells"
  print (suffixArray s)
  print (bwt s, moveToFront (bwt s))
  putStrLn (unbwt (bwt s))
  print [findIndices done (scanl next (kmp p) s) | p <- ["she", "lls", "x"]]
  print (take 4 (findIndices done (scanl next (kmp "abab") (cycle "ab"))))
