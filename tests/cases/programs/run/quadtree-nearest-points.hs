import Data.List (foldl', sortOn)
import Data.Monoid (Sum (..))

type Point = (Double, Double)
data Box = Box { lo, hi :: Point } deriving Show
data Quad a = Bucket Box [(Point, a)] | Split Box [Quad a] deriving (Functor, Foldable, Traversable)

box :: Quad a -> Box
box (Bucket b _) = b
box (Split b _) = b

contains :: Box -> Point -> Bool
Box (x0, y0) (x1, y1) `contains` (x, y) = and [x0 <= x, x < x1, y0 <= y, y < y1]

insert :: Quad a -> (Point, a) -> Quad a
insert q (p, _) | not (box q `contains` p) = q
insert (Split b qs) e = Split b (map (`insert` e) qs)
insert (Bucket b@(Box (x0, y0) (x1, y1)) es) e
  | length es < 3 = Bucket b (e : es)
  | otherwise = foldl' insert (Split b [Bucket (Box (a, c) (a', c')) [] | (a, a') <- halves x0 x1, (c, c') <- halves y0 y1]) (e : es)
  where halves u v = let m = (u + v) / 2 in [(u, m), (m, v)]

near :: Double -> Point -> Quad a -> [(Double, a)]
near r p@(x, y) q
  | Box (x0, y0) (x1, y1) <- box q, x + r < x0 || x - r > x1 || y + r < y0 || y - r > y1 = []
  | Split _ qs <- q = concatMap (near r p) qs
  | Bucket _ es <- q = [(d, a) | ((u, v), a) <- es, let d = sqrt ((u - x) ^ 2 + (v - y) ^ 2), d <= r]

depth :: Quad a -> Int
depth Bucket {} = 1
depth (Split _ qs) = succ . maximum $ depth <$> qs

main :: IO ()
main = do
  let pts = [((fromIntegral (i * 37 `mod` 101), fromIntegral (i * i `mod` 89)), i) | i <- [1 .. 120 :: Int]]
      tree = foldl' insert (Bucket (Box (0, 0) (100, 100)) []) pts
  print (length tree, depth tree, foldMap Sum tree)
  mapM_ print (sortOn fst (near 13 (50, 50) (fmap (('#' :) . show) tree)))
  print (length <$> traverse (\i -> if i < 200 then Just i else Nothing) tree)
  case tree of Split _ qs -> mapM_ (\q -> print (box q, length q)) qs
               _ -> return ()
