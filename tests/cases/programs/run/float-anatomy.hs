import Numeric
import Data.List (foldl')
import GHC.Float (castDoubleToWord64, castWord32ToFloat, float2Double)
import Text.Printf

kahan :: [Double] -> Double
kahan = fst . foldl' step (0, 0)
  where step (!s, !c) x = let y = x - c; t = s + y in (t, (t - s) - y)

epsilon :: RealFloat a => a
epsilon = last (takeWhile (\e -> 1 + e /= 1) (iterate (/ 2) 1))

main :: IO ()
main = do
  let xs = replicate 10000 0.1
      nan = 0 / 0 :: Double
  print (sum xs, kahan xs, sum (map realToFrac xs) :: Float)
  print (epsilon :: Double, epsilon :: Float)
  print (decodeFloat (0.1 :: Double), floatToDigits 10 (1234.5 :: Double))
  print (significand (48 :: Double), exponent (48 :: Double), scaleFloat 3 (1.5 :: Float))
  printf "%016x\n" (castDoubleToWord64 (-2.5))
  print (castWord32ToFloat 0x40490fdb, float2Double 0.1)
  print (nan == nan, compare nan 1, max nan 1, isNegativeZero (-0.0 :: Double), -1 / 0 :: Double)
  print [0.1, 0.01, 1234567, 12345678, 5.0e-324, 1.7976931348623157e308 :: Double]
  putStrLn (showHFloat (212.21 :: Double) "")
  mapM_ (\x -> putStrLn (showGFloat (Just 2) x "")) [0.005, 2.675, 1e21 :: Double]
  print (log1p 1e-20 :: Double, atan2 (-0.0) (-1) :: Double, ceiling (1e20 :: Double))
  print (fst <$> readFloat "6.02e23 mol" :: [Double], readHex "ffz" :: [(Int, String)])
