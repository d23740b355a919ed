module Main where

import Data.Char (digitToInt, intToDigit, isDigit)
import Data.List (unfoldr)
import Data.Tuple (swap)

toDigitsRev :: Integer -> [Integer]
toDigitsRev = unfoldr (\n -> if n <= 0 then Nothing else Just (swap (n `divMod` 10)))

luhn :: Integer -> Bool
luhn = (== 0) . (`mod` 10) . sum . concatMap toDigitsRev . zipWith ($) (cycle [id, (* 2)]) . toDigitsRev

data IsbnError = WrongLength Int | BadChar Char | BadCheck { expected, found :: Char }
  deriving (Show, Eq)

isbn10 :: String -> Either IsbnError String
isbn10 raw
  | length s /= 10 = Left (WrongLength (length s))
  | (c:_) <- filter (not . isDigit) body = Left (BadChar c)
  | check /= last s = Left BadCheck { expected = check, found = last s }
  | otherwise = Right (to13 body)
  where
    s = filter (`notElem` "- ") raw
    body = init s
    check = case sum (zipWith (*) [1 ..] (map digitToInt body)) `mod` 11 of
      10 -> 'X'
      n -> intToDigit n

to13 :: String -> String
to13 b = ds ++ show (negate total `mod` 10)
  where ds = "978" ++ b
        total = sum . zipWith (*) (cycle [1, 3]) $ digitToInt <$> ds

main :: IO ()
main = do
  mapM_ (\n -> print (n, luhn n)) [4012888888881881, 4012888888881882, 79927398713, 0]
  print $ take 5 $ filter luhn [10 ^ 15 ..]
  mapM_ (print . isbn10) ["0-306-40615-2", "0-8044-2957-X", "0-306-40615-3", "12345", "0-30é-40615-2"]
  print $ traverse isbn10 ["0306406152", "080442957X"]
