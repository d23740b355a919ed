import Control.Arrow
import Control.Monad
import Data.List (nub, sort)

type Pos = (Int, Int)

jumps :: Pos -> [Pos]
jumps (c, r) = mfilter onBoard $ ((+ c) *** (+ r)) <$> deltas
  where deltas = [(a, b) | a <- [-2 .. 2], b <- [-2 .. 2], abs (a * b) == 2]
        onBoard = uncurry (&&) . join (***) (`elem` [1 .. 8])

inMoves :: Int -> Pos -> [Pos]
inMoves n = foldr (>=>) return (replicate n (nub . jumps))

type Scale = (Int, Int)

perch :: Either Int Int -> Scale -> Either String Scale
perch side s
  | abs (uncurry (-) s') > 3 = Left ("tipped at " ++ show s')
  | otherwise = Right s'
  where s' = (first . (+) ||| second . (+)) side s

x -: f = f x

main = do
  print (jumps (1, 1))
  print [length . nub $ inMoves n (1, 1) | n <- [0 .. 4]]
  print ((8, 8) `elem` inMoves 3 (2, 1))
  print (foldM (flip perch) (0, 0) [Left 1, Right 4, Left 2])
  print ((0, 0) -: perch (Left 2) >>= perch (Right 6) >>= perch (Left 9))
  print (filterM (const [True, False]) "abc")
  print (zipWithM (\a b -> guard (b /= 0) >> Just (a `div` b)) [10, 20] [3, -7])
  print (runKleisli (Kleisli jumps >>> arr fst) (4, 4) -: sort)
  print ((minimum &&& maximum >>> uncurry subtract) [4, 9, -2])
  print (ap zip tail [1 .. 4], msum [Nothing, Just 'a', Just 'b'], join (*) 12)
