import Data.List
import Data.Function (on)
import qualified Data.Map as M
import Text.Printf
import qualified Control.Foldl as F

type Point = (Double, Double)

points :: [Point]
points = [ (cx + wobble i, cy + wobble (i * 3)) | (cx, cy) <- [(1, 1), (5, 6), (9, 8)], i <- [1 .. 8] ]
  where wobble k = fromIntegral (k * 37 `mod` 11 :: Int) / 5 - 1

centroid :: F.Fold Point Point
centroid = (,) <$> F.premap fst F.mean <*> F.premap snd F.mean

lloyd :: [Point] -> [Point]
lloyd cs = M.elems (F.fold (F.groupBy nearest centroid) points)
  where nearest p = minimumBy (compare `on` dist p) cs
        dist (a, b) (c, d) = (a - c) ** 2 + (b - d) ** 2

slope :: F.Fold Point Double
slope = (n * s (uncurry (*)) - s fst * s snd) / (n * s ((^ 2) . fst) - s fst ^ 2)
  where n = F.genericLength
        s f = F.premap f F.sum

converge :: Eq a => [a] -> [a]
converge (a : r@(b : _)) = a : if a == b then [] else converge r

main :: IO ()
main = do
  mapM_ (putStrLn . concatMap (uncurry (printf "(%.3f, %.3f) "))) (converge (iterate lloyd (take 3 points)))
  let (m, (mx, my)) = F.fold ((,) <$> slope <*> centroid) points
  printf "y = %.4fx %+.4f\n" m (my - m * mx)
  printf "sd %.5f\n" (F.fold F.std (map fst points))
  print (F.scan F.sum [1 .. 5 :: Int], F.fold (F.lastN 2) "abc")
