import Control.Monad (forM_, when)
import Data.Array.ST
import Data.Array.Unboxed

sieve :: Int -> UArray Int Bool
sieve limit = runSTUArray $ do
  flags <- newArray (2, limit) True
  forM_ (takeWhile (\p -> p * p <= limit) [2 ..]) $ \p -> do
    prime <- readArray flags p
    when prime $ forM_ [p * p, p * p + p .. limit] $ \k -> writeArray flags k False
  return flags

main :: IO ()
main = print (length [p | (p, True) <- assocs (sieve 3000000)])
