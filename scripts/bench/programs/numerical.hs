import Data.Complex
import Data.List (transpose)

escape :: Complex Double -> Int
escape c = length (takeWhile ((< 2) . magnitude) (take 100 (iterate (\z -> z * z + c) 0)))

multiply :: Num a => [[a]] -> [[a]] -> [[a]]
multiply a b = [[sum (zipWith (*) row column) | column <- transpose b] | row <- a]

simpson :: (Double -> Double) -> Double -> Double -> Int -> Double
simpson f a b n = h / 3 * sum [weight i * f (a + fromIntegral i * h) | i <- [0 .. n]]
  where
    h = (b - a) / fromIntegral n
    weight i
      | i == 0 || i == n = 1
      | odd i = 4
      | otherwise = 2

main :: IO ()
main = do
  print (sum [escape (x :+ y) | y <- [-1, -0.99 .. 1], x <- [-2, -1.98 .. 0.5]])
  let m = [[fromIntegral (i * j `mod` 7) / 3 | j <- [1 .. 120 :: Int]] | i <- [1 .. 120]]
  print (sum (map sum (multiply m m)) :: Double)
  print (round (1e6 * simpson (\x -> sin x * exp (-x) + log (1 + x) ** 1.5) 0 3 500000) :: Int)
