import Data.Fixed
import Data.List (unfoldr, intercalate)
import Data.List.Split (chunksOf)
import Text.Printf

type Money = Centi

payment :: Double -> Int -> Money -> Money
payment apr n p = realToFrac (realToFrac p * r / (1 - (1 + r) ** fromIntegral (negate n))) + 0.01
  where r = apr / 12

schedule :: Double -> Money -> Money -> [(Money, Money, Money)]
schedule apr pay = unfoldr step
  where
    step bal
      | bal <= 0 = Nothing
      | otherwise = Just ((interest, capital, bal - capital), bal - capital)
      where interest = realToFrac (realToFrac bal * apr / 12)
            capital = min bal (pay - interest)

commas :: Money -> String
commas m = reverse (intercalate "," (chunksOf 3 (reverse whole))) ++ frac
  where (whole, frac) = break (== '.') (show m)

main :: IO ()
main = do
  let pay = payment 0.049 300 185000
      rows = schedule 0.049 pay 185000
  putStrLn ("monthly: " ++ commas pay)
  sequence_ [ printf "%3d %*s %9s %12s\n" n (8 :: Int) (commas i) (commas c) (commas b)
            | (n, (i, c, b)) <- zip [1 :: Int ..] rows, n < 3 || n `mod` 60 == 0 ]
  putStrLn ("interest: " ++ commas (sum [i | (i, _, _) <- rows]))
  print (length (schedule 0.049 (pay + 200) 185000) `divMod` 12)
  print (resolution pay, showFixed True (12.50 :: Money), truncate pay :: Int)
