import Data.List (elemIndex, unfoldr)
import Data.Ratio

egyptian :: Rational -> [Integer]
egyptian = unfoldr step
  where step 0 = Nothing
        step q = let d = ceiling (recip q) in Just (d, q - 1 % d)

farey :: Int -> [Ratio Int]
farey n = 0 : go 0 1 1 n
  where go a b c d
          | c > d     = []
          | otherwise = let k = (n + b) `div` d in c % d : go c d (k * c - a) (k * d - b)

decimal :: Rational -> String
decimal q = show whole ++ "." ++ go [] [] r0
  where
    (whole, r0) = numerator q `divMod` denominator q
    go ds _ 0 = ds
    go ds seen r = case elemIndex r seen of
      Just i  -> take i ds ++ "(" ++ drop i ds ++ ")"
      Nothing -> let (d, r') = (10 * r) `divMod` denominator q in go (ds ++ show d) (seen ++ [r]) r'

bernoulli :: [Rational]
bernoulli = map head (iterate (\r -> zipWith3 (\j a b -> j * (a - b)) [1 ..] r (tail r)) (map (1 %) [1 ..]))

main :: IO ()
main = do
  mapM_ (print . egyptian) [4 % 13, 5 % 121]
  print (farey 5)
  mapM_ (putStrLn . decimal) [1 / 7, 22 / 12, 0.125, sum [1 % k | k <- [1 .. 9]]]
  print (take 9 bernoulli, bernoulli !! 30)
  print (toRational (0.1 :: Float), approxRational pi 0.001, read "-6 % 8" :: Rational)
  print [1 % 2, 5 % 6 .. 2]
  print (1 % (2 - 2))
