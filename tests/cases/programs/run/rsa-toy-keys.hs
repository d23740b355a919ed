import Data.Bits
import Data.Char
import Data.List (unfoldr)
import Data.Tuple (swap)
import Numeric.Natural
import Control.Exception

powMod :: Integer -> Integer -> Integer -> Integer
powMod _ 0 _ = 1
powMod b e m | e .&. 1 == 1 = b * r `mod` m
             | otherwise = r
  where r = powMod (b * b `mod` m) (e `shiftR` 1) m

probablyPrime :: Integer -> Bool
probablyPrime n = odd n && all witness [2, 3, 5, 7, 11, 13]
  where
    (s, d) = until (odd . snd) (\(k, q) -> (k + 1, q `div` 2)) (0, n - 1)
    witness a = let xs = take s (iterate (\x -> x * x `mod` n) (powMod a d n))
                in head xs == 1 || (n - 1) `elem` xs

egcd a 0 = (a, 1, 0)
egcd a b = (g, y, x - a `div` b * y) where (g, x, y) = egcd b (a `mod` b)

encode = foldr (\c n -> n * 256 + toInteger (ord c)) 0
decode = map (chr . fromInteger) . unfoldr (\n -> if n == 0 then Nothing else Just (swap (n `divMod` 256)))

main :: IO ()
main = do
  let [p, q] = map (head . filter probablyPrime . enumFrom) [bit 100, 10 ^ 33]
      (_, inv, _) = egcd 65537 phi
      phi = lcm (p - 1) (q - 1)
      c = powMod (encode "meet at the old mill") 65537 (p * q)
  mapM_ print [p, q, inv, c]
  putStrLn (decode (powMod c (inv `mod` phi) (p * q)))
  print (popCount c, fromInteger c :: Int, fromInteger c :: Double)
  try (evaluate (fromInteger p - fromInteger q :: Natural)) >>= either (\e -> print (e :: ArithException)) print
