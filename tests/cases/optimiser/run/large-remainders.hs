import Data.Bits (popCount)
import Data.Word (Word64)

dividends, divisors :: [Int]
dividends = [0, 2147483647, 2147483648, 4294967296, 9007199254740990, 9007199254740991]
divisors = [1, 3, 2147483647, 4294967296, 4503599627370497, 9007199254740991]

main :: IO ()
main = do
  let signed xs = xs ++ map negate xs
  mapM_ print [[(a `mod` b, a `rem` b) | b <- signed divisors] | a <- signed dividends]
  print [1 / fromIntegral (a `rem` 4) :: Double | a <- signed [4294967296 :: Int]]
  print (map popCount [maxBound, 2 ^ 63, 2 ^ 53 + 1 :: Word64], popCount (2 ^ 70 - 1 :: Integer))
  print [encodeFloat m e :: Double | m <- [-3, 9007199254740991], e <- [-1100, -901, -900, 900, 901, 1000]]
  print [encodeFloat m e :: Float | m <- [-3, 16777217, 16777219], e <- [-200, -150, -140, 0, 104, 127]]
  print [(exponent x, scaleFloat 3 x) | x <- [5.0e-324, 1.0e-300, 1, 1.0e300 :: Double]]
