import Data.Char (intToDigit)
import Data.List (group, sort, elemIndex)
import qualified Data.Map as M

-- Machin's formula in fixed point
arccot :: Integer -> Integer -> Integer
arccot unity x = sum . takeWhile (/= 0) $ zipWith3 term (cycle [1, -1]) powers [1, 3 ..]
  where powers = iterate (`quot` (x * x)) (unity `quot` x)
        term s p n = s * (p `quot` n)

piDigits :: Int -> String
piDigits n = take n . show $ 4 * (4 * arccot u 5 - arccot u 239) where u = 10 ^ (n + 10)

eDigits :: Int -> String
eDigits n = take n . show . sum . takeWhile (> 0) $ scanl div (10 ^ (n + 10)) [1 ..]

recurring :: Int -> Int -> String
recurring a b = show (a `div` b) ++ "." ++ go M.empty (a `mod` b) ""
  where
    go _ 0 acc = reverse acc
    go seen r acc
      | Just i <- M.lookup r seen, (x, y) <- splitAt i (reverse acc) = x ++ "(" ++ y ++ ")"
      | (d, r') <- (10 * r) `divMod` b = go (M.insert r (M.size seen) seen) r' (intToDigit d : acc)

main :: IO ()
main = do
  let p = piDigits 1000
  putStrLn (take 60 p)
  putStrLn (take 10 (drop 760 p))
  print [(head g, length g) | g <- group (sort p)]
  putStrLn (eDigits 50)
  mapM_ (putStrLn . uncurry recurring) [(1, 7), (22, 12), (3, 8), (1, 97)]
