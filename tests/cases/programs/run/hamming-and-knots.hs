import Data.Function (fix)
import Data.Array

merge xa@(x:xs) ya@(y:ys)
  | x < y = x : merge xs ya
  | x > y = y : merge xa ys
  | otherwise = x : merge xs ys

smooth :: [Integer] -> [Integer]
smooth ps = fix $ \r -> 1 : foldr1 merge [map (p *) r | p <- ps]

kolakoski :: [Int]
kolakoski = 1 : 2 : drop 2 (concat (zipWith replicate kolakoski (cycle [1, 2])))

-- every element as a share of the total, in one pass
shares :: [Double] -> [Double]
shares xs = ys
  where (ys, total) = foldr (\x ~(r, s) -> (x / total : r, s + x)) ([], 0) xs

data Ring a = Ring (Ring a) a (Ring a)

ring :: [a] -> Ring a
ring xs = nodes ! 0
  where n = length xs
        nodes = listArray (0, n - 1) [Ring (at (i - 1)) x (at (i + 1)) | (i, x) <- zip [0 ..] xs]
        at i = nodes ! (i `mod` n)

main = do
  print (take 20 (smooth [2, 3, 5]))
  print (smooth [2, 3, 5, 7] !! 3000)
  putStrLn (concatMap show (take 40 kolakoski))
  print (shares [1, 2, 5])
  putStrLn [c | Ring _ c _ <- take 12 (iterate (\(Ring l _ _) -> l) (ring "wheel"))]
  print (length [undefined, error "no"], fst (1, undefined))
