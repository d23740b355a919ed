-- numerical methods with lazy lists of approximations
import Numeric (showFFloat, showGFloat)

within :: Double -> [Double] -> Double
within eps (a:rest@(b:_))
  | abs (a - b) <= eps = b
  | otherwise          = within eps rest

mySqrt n = within 1e-12 (iterate (\x -> (x + n / x) / 2) 1)

derivative f x = within 1e-7 [ (f (x + h) - f (x - h)) / (2 * h) | h <- iterate (/ 2) 0.5 ]

simpson :: (Double -> Double) -> Double -> Double -> Int -> Double
simpson f a b n = h / 3 * sum (zipWith (*) weights points)
  where h       = (b - a) / fromIntegral n
        points  = [ f (a + h * fromIntegral i) | i <- [0 .. n] ]
        weights = 1 : take (n - 1) (cycle [4, 2]) ++ [1]

bisect f lo hi
  | hi - lo < 1e-9    = mid
  | signum (f mid) == signum (f lo) = bisect f mid hi
  | otherwise         = bisect f lo mid
  where mid = (lo + hi) / 2

aitken s@(_:t@(_:u)) = zipWith3 (\a b c -> c - (c - b) ^^ 2 / (a - 2 * b + c)) s t u

main = do
  print (map mySqrt [2, 1e10, 1.0e-4])
  putStrLn (showFFloat (Just 6) (derivative sin 1) "")
  putStrLn (showGFloat (Just 3) (derivative exp 20.0e-1) "")
  print [ simpson (\x -> x ^ 4) 0 3 n | n <- [2, 8, 64] ]
  print (bisect (\x -> x ^ 3 - x - 2) 1 2)
  let leibniz = scanl1 (+) [ 4 * (-1) ** k / (2 * k + 1) | k <- [0 ..] ]
  mapM_ (print . (!! 3)) (take 4 (iterate aitken leibniz))
  print (properFraction (-3.75) :: (Int, Double), map round [0.5, 1.5, 2.5, -2.5])
