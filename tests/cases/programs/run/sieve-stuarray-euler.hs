import Control.Monad
import Control.Monad.ST
import Data.Array.ST
import Data.Array.Unboxed
import Data.List

limit :: Int
limit = 20000

smallestFactor :: UArray Int Int
smallestFactor = runSTUArray $ do
  a <- newListArray (2, limit) [2 ..]
  forM_ (takeWhile (\i -> i * i <= limit) [2 ..]) $ \i -> do
    p <- readArray a i
    when (p == i) $ forM_ [i * i, i * i + i .. limit] $ \j ->
      readArray a j >>= writeArray a j . min i
  return a

factors :: Int -> [(Int, Int)]
factors = map (liftM2 (,) head length) . group . unfoldr f
  where f 1 = Nothing
        f n = let p = smallestFactor ! n in Just (p, n `quot` p)

phi, sigma :: Int -> Int
phi n = product [(p - 1) * p ^ (k - 1) | (p, k) <- factors n]
sigma n = product [(p ^ (k + 1) - 1) `div` (p - 1) | (p, k) <- factors n] - n

main = do
  let primes = [i | (i, p) <- assocs smallestFactor, i == p]
  print (length primes, sum primes, primes !! 1000)
  print (maximum [(b - a, a) | (a, b) <- zip primes (tail primes)])
  mapM_ (print . factors) [360, 19999, 16384]
  print (map phi [1 .. 20])
  print [(a, b) | a <- [2 .. 3000], let b = sigma a, b > a, sigma b == a]
  print (product (take 20 primes), product (map toInteger (take 20 primes)))
  print (foldl1' lcm [1 .. 40])
