import Control.Applicative (Alternative (..))
import Control.Monad
import Control.Monad.State
import Data.List (inits, tails)

type Solver = StateT [Int] []

pick :: Solver Int
pick = StateT $ \xs -> [(y, l ++ r) | (l, y : r) <- zip (inits xs) (tails xs)]

-- | Add one column; the answer's digit must still be free.
column :: Int -> Solver (Int, Int)
column total = do
  let (carry, digit) = total `divMod` 10
  _ <- mfilter (== digit) pick
  pure (carry, digit)

sendMore :: Solver [[Int]]
sendMore = do
  1 <- pick
  [d, e] <- replicateM 2 pick
  (c1, y) <- column (d + e)
  [n, r] <- replicateM 2 pick
  (c2, e') <- pure ((n + r + c1) `divMod` 10)
  guard (e' == e)
  o <- pick
  s <- pick
  guard $ 10 * (s + 1) + e + o + c2 == 100 + 10 * o + n
  pure [[s, e, n, d], [1, o, r, e], [1, o, n, e, y]]

triple :: Solver [Int]
triple = do
  a <- pick
  b <- pick
  (0, c) <- column (15 - a - b) <|> empty
  pure [a, b, c]

main :: IO ()
main = do
  mapM_ (print . map (concatMap show)) (evalStateT sendMore [0 .. 9])
  let magic = [sq | sq@[[a, b, c], [d, e, f], [g, h, i]] <- evalStateT (replicateM 3 triple) [1 .. 9]
                  , all (== 15) [a + d + g, b + e + h, a + e + i, c + e + g]]
  print (length magic, head magic)
  print (runStateT (pick <* pick) [1, 2, 3])
