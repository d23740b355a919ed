import Data.List (delete, minimumBy)
import Data.Ord (comparing)
import qualified Data.Map as M

data Op = Plus | Minus | Times | Over deriving (Enum, Bounded, Eq)
data Expr = Val Int | Bin Op Expr Expr

instance Show Expr where
  showsPrec _ (Val n) = shows n
  showsPrec d (Bin o l r) = showParen (d > p) $ showsPrec p l . showString [' ', "+-*/" !! fromEnum o, ' '] . showsPrec (p + 1) r
    where p = if o `elem` [Plus, Minus] then 6 else 7

combine :: Op -> Int -> Int -> [Int]
combine Plus a b  = [a + b]
combine Minus a b = [a - b | a > b]
combine Times a b = [a * b | b /= 1]
combine Over a b  = [q | b > 1, (q, 0) <- [a `divMod` b]]

picks :: [a] -> [(a, [a])]
picks [] = []
picks (x : xs) = (x, xs) : [(y, x : ys) | (y, ys) <- picks xs]

reachable :: [(Int, Expr)] -> [(Int, Expr)]
reachable pool = concat
  [ new : reachable (new : rest')
  | ((a, l), rest) <- picks pool, ((b, r), rest') <- picks rest, a >= b
  , o <- [minBound ..], v <- combine o a b, let new = (v, Bin o l r) ]

main :: IO ()
main = do
  let found = reachable [(n, Val n) | n <- [3, 7, 10, 25]]
      table = M.fromListWith (\_ old -> old) found
  print (length found, M.size table)
  mapM_ (\t -> print (t, minimumBy (comparing (abs . subtract t . fst)) (M.toList table))) [24, 271, 765, 999]
  print (take 5 (filter (`M.notMember` table) [1 ..]))
  print (M.lookupMax table)
