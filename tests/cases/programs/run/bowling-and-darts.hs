import Safe
import Data.List (intercalate)
import Data.Maybe (fromMaybe)

data Frame = Strike | Spare Int | Open Int Int

instance Show Frame where
  show Strike = "X"
  show (Spare a) = pin a ++ "/"
  show (Open a b) = pin a ++ pin b
  showList = showString . intercalate "|" . map show

pin 0 = "-"
pin n = show n

frames :: [Int] -> [(Frame, Int)]
frames (10 : r) = (Strike, 10 + atDef 0 r 0 + atDef 0 r 1) : frames r
frames (a : b : r)
  | a + b == 10 = (Spare a, 10 + headDef 0 r) : frames r
  | otherwise = (Open a b, a + b) : frames r
frames _ = []

checkouts :: Int -> [[Int]]
checkouts n = [[a, b, d] | d <- 50 : [2, 4 .. 40], a <- darts, b <- darts, a >= b, a + b + d == n]
  where darts = [25, 50] ++ [42, 45 .. 60]

main :: IO ()
main = do
  let games = [replicate 12 10, [1, 4, 4, 5, 6, 4, 5, 5, 10, 0, 1, 7, 3, 6, 4, 10, 2, 8, 6], [3]]
  mapM_ (\g -> let (fs, ss) = unzip (take 10 (frames g)) in print fs >> print (scanl1 (+) ss, maximumMay ss)) games
  print [(n, headMay (checkouts n)) | n <- [170, 169, 167, 141]]
  print (readMay "180" :: Maybe Int, lastMay "", tailSafe "", lookupJustDef 0 'x' [('y', 1)])
