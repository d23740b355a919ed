import Data.Complex
import Text.Printf

escape :: Complex Double -> Int
escape c = length . takeWhile ((<= 2) . magnitude) . take 27 $ iterate (\z -> z * z + c) 0

fft :: [Complex Double] -> [Complex Double]
fft [x] = [x]
fft xs = zipWith (+) es ts ++ zipWith (-) es ts
  where
    n = fromIntegral (length xs)
    (evens, odds) = foldr (\a ~(l, r) -> (a : r, l)) ([], []) xs
    es = fft evens
    ts = [cis (-2 * pi * k / n) * o | (k, o) <- zip [0 ..] (fft odds)]

ifft :: [Complex Double] -> [Complex Double]
ifft xs = map ((/ fromIntegral (length xs)) . conjugate) . fft . map conjugate $ xs

convolve :: [Int] -> [Int] -> [Int]
convolve a b = map (round . realPart) (ifft (zipWith (*) (go a) (go b)))
  where go = fft . take 8 . (++ repeat 0) . map fromIntegral

roots a b c = [(-b + s * sqrt (b ^ 2 - 4 * a * c)) / (2 * a) | s <- [1, -1]]

main :: IO ()
main = do
  mapM_ putStrLn [[" .:-=+*#%@" !! (escape (x :+ y) `div` 3) | x <- [-2, -1.9375 .. 0.5]] | y <- [-1, -0.875 .. 1]]
  sequence_ [printf "%d: %7.3f @ %6.3f\n" k r t | (k, z) <- zip [0 :: Int ..] (fft [1, 2, 3, 4, 0, 0, 1, 0]), let (r, t) = polar z]
  print (convolve [1, 2, 3] [4, -5, 6, 7])
  print (roots 1 2 5 :: [Complex Double])
  print (roots 1 2 5 :: [Double], roots 1 (-3) 2 :: [Float])
