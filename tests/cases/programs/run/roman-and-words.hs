module Main (main) where

import Data.List (isPrefixOf, unfoldr, find)
import Data.Char (toUpper)
import Text.Read
import qualified Text.ParserCombinators.ReadP as P

newtype Roman = Roman Int deriving (Eq, Ord, Num, Enum, Real, Integral)

numerals :: [(Int, String)]
numerals = zip [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1] (words "M CM D CD C XC L XL X IX V IV I")

instance Show Roman where
  show (Roman k) = concat $ unfoldr (\m -> (\(v, s) -> (s, m - v)) <$> find ((<= m) . fst) numerals) k

instance Read Roman where
  readPrec = parens $ do
    Ident s <- lexP
    maybe pfail (return . Roman) (value (map toUpper s))
    where value "" = Just 0
          value s = do (v, p) <- find ((`isPrefixOf` s) . snd) numerals
                       (v +) <$> value (drop (length p) s)
  readListPrec = readListPrecDefault

english :: Integral a => a -> String
english x
  | n < 20 = small !! n
  | n < 100 = words "_ _ twenty thirty forty fifty sixty seventy eighty ninety" !! (n `div` 10) ++ rest "-" 10
  | n < 1000 = english (n `div` 100) ++ " hundred" ++ rest " and " 100
  | otherwise = english (n `div` 1000) ++ " thousand" ++ rest ", " 1000
  where n = fromIntegral x :: Int
        rest sep m = if n `mod` m == 0 then "" else sep ++ english (n `mod` m)
        small = words "zero one two three four five six seven eight nine ten eleven twelve \
                      \thirteen fourteen fifteen sixteen seventeen eighteen nineteen"

main :: IO ()
main = do
  print [1, 4 .. 20 :: Roman]
  let years = read "[mcmxciv, (MMXXIV), xlii]" :: [Roman]
  print (years, sum years `divMod` 7, gcd 84 (last years))
  mapM_ (putStrLn . english) years
  print (readMaybe "Just XQ" :: Maybe (Maybe Roman))
