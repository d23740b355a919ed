import Data.Array
import Data.Char (ord)
import Text.Printf

type Sheet a = Array (Char, Int) a
type Formula = Sheet Double -> Double

loeb :: Functor f => f (f a -> a) -> f a
loeb fs = xs where xs = fmap ($ xs) fs

instance Num b => Num (a -> b) where
  (+) = liftA2 (+)
  (*) = liftA2 (*)
  (-) = liftA2 (-)
  abs = fmap abs
  signum = fmap signum
  fromInteger = pure . fromInteger
instance Fractional b => Fractional (a -> b) where
  (/) = liftA2 (/)
  fromRational = pure . fromRational

cell :: String -> Formula
cell (c : n) = (! (c, read n))

total :: ((Char, Int), (Char, Int)) -> Formula
total r = sum [(! i) | i <- range r]

sheet :: Sheet Formula
sheet = accumArray (\_ f -> f) 0 (('A', 1), ('C', 4)) $
  zip (range (('A', 1), ('B', 3))) [2, 5, 1, 3.5, 0.8, cell "B1" * 4]
  ++ [(('C', i), (! ('A', i)) * (! ('B', i))) | i <- [1 .. 3]]
  ++ [(('C', 4), total (('C', 1), ('C', 3))), (('A', 4), cell "C4" * 0.2)]

display :: Sheet Double -> IO ()
display s = mapM_ (\r -> putStrLn $ concat [printf "%8.2f" (s ! (c, r)) | c <- "ABC"]) [1 .. 4]

main = do
  display (loeb sheet)
  display (loeb (sheet // [(('B', 1), 10)]))
  print (index (bounds sheet) ('B', 3), inRange (bounds sheet) ('D', 1), rangeSize (bounds sheet))
