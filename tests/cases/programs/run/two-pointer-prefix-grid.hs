import Control.Applicative
import Control.Monad
import Data.Array.Unboxed
import qualified Data.Array as A
import qualified Data.Map.Strict as Map
import qualified Data.Text as T
import qualified Data.Text.IO as TIO
import qualified Data.Text.Read as TR

getInts :: IO [Int]
getInts = map (either error fst . TR.signed TR.decimal) . T.words <$> TIO.getLine

zeroSumRuns :: [Int] -> Int
zeroSumRuns xs = sum [c * (c - 1) `div` 2 | c <- Map.elems (Map.fromListWith (+) (zip (scanl (+) 0 xs) (repeat 1)))]

longestUnder :: Int -> [Int] -> Int
longestUnder k xs = go xs xs 0 0
  where go _ [] _ len = len
        go ls@(l:ls') rs@(r:rs') s len
          | s + r <= k || len == 0 && r <= k = go ls rs' (s + r) (len + 1)
          | otherwise = max len (go ls' rs' (s + r - l) len)

main = do
  [h, w, q] <- getInts
  g <- replicateM h getInts
  let acc = listArray ((0, 0), (h, w)) . concat . scanl (zipWith (+)) (replicate (w + 1) 0) $ map (scanl (+) 0) g :: UArray (Int, Int) Int
  replicateM_ q $ do
    [a, b, c, d] <- getInts
    print $ acc ! (c, d) - acc ! (a - 1, d) - acc ! (c, b - 1) + acc ! (a - 1, b - 1)
  print $ zeroSumRuns (concat g)
  print $ longestUnder 12 (map abs (concat g))
  print $ last $ foldl (\prev row -> tail (scanl (\l (u, v) -> v + max l u) minBound (zip prev row))) (0 : replicate (w - 1) minBound) g
  putStrLn $ if acc ! (h, w) > 0 then "Yes" else "No"
