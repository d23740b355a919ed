{-# LANGUAGE MultiWayIf #-}
import qualified Data.IntSet as IS
import Data.IntSet (IntSet)
import Control.Applicative
import Data.List (find, tails)

type CNF = [IntSet]

assume :: Int -> CNF -> CNF
assume l = map (IS.delete (-l)) . filter (IS.notMember l)

dpll :: Alternative f => CNF -> f IntSet
dpll cnf =
  if | null cnf -> pure IS.empty
     | any IS.null cnf -> empty
     | Just u <- find ((== 1) . IS.size) cnf -> try (IS.findMin u)
     | otherwise -> let l = IS.findMax (head cnf) in try l <|> try (negate l)
  where try l = IS.insert l <$> dpll (assume l cnf)

pigeons :: Int -> Int -> CNF
pigeons p h = map IS.fromList $
  [[var i j | j <- [1 .. h]] | i <- [1 .. p]] ++
  [[-var a j, -var b j] | j <- [1 .. h], a : bs <- tails [1 .. p], b <- bs]
  where var i j = 10 * i + j

main :: IO ()
main = do
  print (dpll (map IS.fromList [[1, -2], [2, 3], [-1, -3], [-3]]) :: Maybe IntSet)
  mapM_ (print . snd . IS.split 0) (dpll (pigeons 3 3) :: [IntSet])
  print (dpll (pigeons 5 4) :: Maybe IntSet)
  print (IS.partition even (IS.map abs (IS.unions (pigeons 2 3))))
