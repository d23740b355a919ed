{-# LANGUAGE RecordWildCards, DerivingStrategies, NumericUnderscores #-}
module Main (main) where

import Data.Fixed
import Data.Foldable (for_)
import Data.List (intercalate)
import Data.List.Split (chunksOf)
import Data.Monoid (Sum (..))

newtype Money = Money Centi
  deriving stock Show
  deriving newtype (Eq, Ord, Num, Fractional, Real)

data Line = Line { item :: String, qty :: Int, price :: Money, vat :: Rational }

pretty :: Money -> String
pretty (Money m) = sign ++ "€" ++ commas whole ++ cents
  where
    sign = ['-' | m < 0]
    (whole, cents) = break (== '.') (showFixed False (abs m))
    commas = reverse . intercalate "," . chunksOf 3 . reverse

totals :: Line -> (Sum Money, Sum Money)
totals Line {..} = (Sum net, Sum (fromRational (toRational net * vat)))
  where net = fromIntegral qty * price

allocate :: Int -> Money -> [Money]
allocate n (Money (MkFixed c)) = [Money (MkFixed (q + if i < r then 1 else 0)) | i <- [0 .. toInteger n - 1]]
  where (q, r) = c `divMod` toInteger n

main :: IO ()
main = do
  let ls = [Line "Server" 3 12_499.99 0.21, Line "Manual" 7 19.95 0.09, Line "Discount" 1 (-250.5) 0.21]
  for_ ls $ \l@Line {item} -> putStrLn (item ++ "\t" ++ pretty (getSum (fst (totals l))))
  let (Sum net, Sum tax) = foldMap totals ls
  mapM_ (putStrLn . pretty) [net, tax, net + tax]
  print (allocate 3 100)
  print (price (last ls), net / 7)
  print (5.5 `mod'` (2 :: Double), 7.25 `div'` (0.5 :: Milli) :: Int, realToFrac (pi :: Double) :: Micro)
