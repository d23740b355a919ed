{-# LANGUAGE BangPatterns #-}
import Control.Monad
import Data.Array
import Data.Int (Int64)

p :: Int64
p = 998244353

newtype Mint = Mint { unMint :: Int64 } deriving Eq
instance Show Mint where show = show . unMint
instance Num Mint where
  Mint a + Mint b = Mint $ let !s = a + b in if s >= p then s - p else s
  Mint a - Mint b = Mint ((a - b) `mod` p)
  Mint a * Mint b = Mint (a * b `rem` p)
  fromInteger n = Mint (fromInteger (n `mod` toInteger p))
  abs = id
  signum = undefined
instance Fractional Mint where
  recip a = a ^ (p - 2)
  fromRational = error "not needed"

fact :: Array Int Mint
fact = listArray (0, 4000) $ scanl (*) 1 $ map fromIntegral [1 :: Int ..]

choose n r | r < 0 || r > n = 0
           | otherwise = fact ! n / (fact ! r * fact ! (n - r))

solve :: [String] -> Mint
solve ["C", n, r] = choose (read n) (read r)
solve ["catalan", s] = let n = read s in choose (2 * n) n / fromIntegral (n + 1)
solve ["derange", s] = let n = read s in fact ! n * sum [(-1) ^ k / fact ! k | k <- [0 .. n]]
solve ["pow", a, b] = fromInteger (read a) ^ (read b :: Integer)

main :: IO ()
main = do
  t <- readLn
  forM_ [1 .. t :: Int] $ \i -> do
    ans <- solve . words <$> getLine
    putStrLn $ "Case #" ++ show i ++ ": " ++ show ans
