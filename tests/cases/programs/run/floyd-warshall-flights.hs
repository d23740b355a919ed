import Control.Monad
import Data.Array.IO
import Data.Array.Unboxed
import Text.Printf

data City = AMS | BER | CPH | DUB | EDI deriving (Show, Eq, Ord, Enum, Bounded, Ix)

flights :: [((City, City), Double)]
flights = [((AMS, BER), 79.5), ((BER, CPH), 45), ((AMS, CPH), 140), ((CPH, AMS), 99.99), ((DUB, AMS), 60), ((AMS, DUB), 55.25), ((EDI, DUB), 19)]

cities :: [City]
cities = range (minBound, maxBound)

main :: IO ()
main = do
  d <- newArray (minBound, maxBound) (1 / 0) :: IO (IOUArray (City, City) Double)
  mapM_ (uncurry (writeArray d)) (flights ++ [((c, c), 0) | c <- cities])
  forM_ cities $ \k -> forM_ cities $ \i -> forM_ cities $ \j -> do
    via <- liftM2 (+) (readArray d (i, k)) (readArray d (k, j))
    direct <- readArray d (i, j)
    when (via < direct) $ writeArray d (i, j) via
  table <- freeze d :: IO (UArray (City, City) Double)
  putStrLn $ "   " ++ concatMap (printf "%9s" . show) cities
  forM_ cities $ \i -> do
    putStr (show i)
    forM_ cities $ \j -> let v = table ! (i, j) in if isInfinite v then printf "%9c" '-' else printf "%9.2f" v
    putStrLn ""
  getBounds d >>= print
  print (index (bounds table) (CPH, DUB), rangeSize (bounds table), inRange (BER, DUB) EDI)
  print (maximum [(v, k) | (k, v) <- assocs table, not (isInfinite v)])
  print (accumArray (+) 0 (AMS, EDI) [(a, 1) | ((a, _), _) <- flights] :: UArray City Int)
