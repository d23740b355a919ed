import Control.Monad (replicateM)
import Data.List

main :: IO ()
main = do
  print (length (filter (\p -> head p < last p) (permutations [1 .. 10 :: Int])))
  print (length (filter ((== 100) . sum) (subsequences [1 .. 20 :: Int])))
  print (length (filter (isInfixOf "abca") (replicateM 9 "abcd")))
  print (sum (map sum (transpose [[i .. i + 1000] | i <- [1 .. 1000 :: Int]])))
  print (length ([1 .. 4000 :: Int] \\ [2, 4 .. 4000]))
  print (length ([1 .. 3000 :: Int] `intersect` [1500 .. 4500]))
